/** Which class gets which of other people's decorators. */
import type { Expression } from "@babel/types";
import type { ClassDeclaration, DecoratorUse, Member } from "./declaration";
import type { FamilyClass } from "./family";
import { includes } from "./fields";
import { listedPackage } from "./package-name";

export function classDecorators(declaration: ClassDeclaration, name: string, isSelf: boolean): Expression[] {
  return declaration.decorators
    .filter(({ only }) => (only ? includes(only, name) : isSelf))
    .map(({ expression }) => expression);
}

export function isSelfOnly({ source, only }: DecoratorUse, declaration: ClassDeclaration): boolean {
  if (only) return false;
  if (declaration.roleMarker) return true;
  return source !== undefined && listedPackage(source, declaration.selfOnly) !== undefined;
}

/** Those of a member's decorators that its copy in `owner` gets. */
export function decoratorsOn(uses: DecoratorUse[], owner: FamilyClass, declaration: ClassDeclaration): Expression[] {
  return uses
    .filter((use) => (use.only ? includes(use.only, owner.name) : owner.isSelf || !isSelfOnly(use, declaration)))
    .map(({ expression }) => expression);
}

export function allDecoratorUses(member: Member): DecoratorUse[] {
  return member.parts.reduceRight((uses, { decorators }) => decorators.concat(uses), member.looseDecorators);
}

export function propertyDecorators(member: Member, owner: FamilyClass, declaration: ClassDeclaration): Expression[] {
  const own = decoratorsOn(allDecoratorUses(member), owner, declaration);
  return [...own, ...(owner.fields.get(member)?.extraDecorators ?? [])];
}
