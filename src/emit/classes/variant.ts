/** Builds a variant's class declaration. */
import type * as t from "@babel/types";
import type { Member, MemberNode } from "../../model/declaration";
import { decoratorsOn, propertyDecorators } from "../../model/decorators";
import type { Family, FamilyClass, Field, Slot } from "../../model/family";
import { isReshaped } from "../../model/parser";
import { isAutoAccessor } from "../../model/slots";
import { classDecorators } from "./construction";
import { initialValue } from "./constructor";
import type { EmitContext } from "./context";
import { copyReplacing, decorators } from "./nodes";
import { arrange } from "./self";
import { optionalForSwagger } from "./swagger";

export function emitVariant(
  cx: EmitContext,
  family: Family,
  owner: FamilyClass,
  generated: t.ClassMethod[],
): t.ClassDeclaration {
  const { t } = cx;
  const written = [...family.members.values()].flatMap((member): MemberNode[] => {
    if (!owner.members.has(member)) return [];
    const slot = owner.slots.get(member);
    if (!slot) return copyMethod(cx, family, owner, member);
    if (slot.inPlace) return [declareProperty(cx, family, owner, slot)];
    if (member.keyKind === "#private") return [t.classPrivateProperty(t.cloneNode(member.keyNode as t.PrivateName))];
    return slot.placeholder ? [t.classProperty(cx.key((slot.field ?? member).key), cx.expression`undefined`)] : [];
  });
  const node = t.classDeclaration(t.identifier(owner.name), null, t.classBody(arrange(written, generated)));
  node.decorators = decorators(cx, classDecorators(cx, owner), true);
  const { typeParameters } = family.declaration.node;
  if (typeParameters) node.typeParameters = t.cloneNode(typeParameters);
  return node;
}

function copyMethod(cx: EmitContext, family: Family, owner: FamilyClass, member: Member): MemberNode[] {
  return member.parts
    .filter(({ node }) => node.type !== "TSDeclareMethod")
    .map((part) => {
      const copy = cx.t.cloneNode<t.ClassMethod>({
        ...(part.node as t.ClassMethod),
        decorators: null,
        trailingComments: null,
      });
      copy.decorators = decorators(cx, decoratorsOn(part.decorators, owner, family.declaration), true);
      return Object.assign(copy, { override: null, accessibility: null });
    });
}

/** A field that decorators need to see, with the type that decorator metadata is made from. */
function declareProperty(cx: EmitContext, family: Family, owner: FamilyClass, slot: Slot): MemberNode {
  const { t } = cx;
  const { member, field } = slot;
  const value = initialValue(cx, family, owner, slot);
  const privateName = member.keyKind === "#private" ? t.cloneNode(member.keyNode as t.PrivateName) : undefined;
  const isComputed = member.keyKind === "computed";
  const key = isComputed ? t.cloneNode(member.keyNode as t.Expression) : cx.key((field ?? member).key);
  const node = isAutoAccessor(member)
    ? t.classAccessorProperty(privateName ?? key, value)
    : privateName
      ? t.classPrivateProperty(privateName, value)
      : t.classProperty(key, value);
  if (node.type !== "ClassPrivateProperty") node.computed = isComputed;
  const given = propertyDecorators(member, owner, family.declaration);
  node.decorators = decorators(cx, [...optionalForSwagger(cx, field, given), ...given], true);
  const type = field && !isReshaped(field.entry) ? annotationOf(cx, field) : undefined;
  if (type?.type.startsWith("TS")) node.typeAnnotation = t.tsTypeAnnotation(type as t.TSType);
  return node;
}

function annotationOf(cx: EmitContext, { type: { annotation, substitution } }: Field): t.Node | undefined {
  if (!annotation || !substitution) return annotation && cx.t.cloneNode(annotation);
  const [first, ...rest] = substitution.path.map((name) => cx.t.identifier(name));
  const name = rest.reduce<t.TSEntityName>((left, right) => cx.t.tsQualifiedName(left, right), first!);
  return copyReplacing(cx, annotation, new Map([[substitution.name, () => name]]));
}
