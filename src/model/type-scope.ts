/** How the companion, which is another file, reaches the names in the types that it has to spell out. */
import { declaredChecksOf, ownChecksOf } from "./checks";
import type { Binding, ClassReference, FluentSignature, Named, TypeText } from "./declaration";
import type { Family, FileModel } from "./family";
import { computedKeyPath, isPublicOn } from "./methods";
import { shapesWithin } from "./parser";
import { widenedBase } from "./references";
import { contextTakers, parses } from "./roles";
import type { Constraint } from "./rules";
import type { Union } from "./unions";

export interface TypeScope {
  /** Imported or exported by the source, so the companion imports them. */
  imported: Binding[];
  /** Unexported aliases and interfaces, which the companion repeats. */
  repeated: Binding[];
  /** Unexported values, classes and enums. */
  unreachable: Named[];
}

export function resolveTypeScope(file: FileModel): TypeScope {
  const { declaration, families } = file;
  const scope: TypeScope = { imported: [], repeated: [], unreachable: [] };
  const seen = new Set<Binding>();
  const pending = families.flatMap((family) => mentionsOf(family, file));
  for (const { members } of typedUnionsOf(file)) {
    pending.push(...members.map(({ path, node }) => ({ name: path[0]!, node })));
  }
  for (const mention of pending) {
    const binding = declaration.bindings.get(mention.name);
    if (!binding || seen.has(binding)) continue;
    seen.add(binding);
    if (binding.import || binding.exportedAs.length > 0) {
      scope.imported.push(binding);
    } else if (binding.asType) {
      scope.repeated.push(binding);
      pending.push(...binding.asType.mentions);
    } else {
      scope.unreachable.push(mention);
    }
  }
  return scope;
}

/** The companion gives each a type of its name, unless it is not exported so or has one. */
export function typedUnionsOf({ unions, declaration }: FileModel): Union[] {
  return unions.filter(({ declaration: { name } }) => {
    const { exportedAs, declarations } = declaration.bindings.get(name)!;
    return exportedAs.includes(name) && !declaration.listedExports.has(name) && declarations.length === 1;
  });
}

/** Whether the companion can import a name, where it can also do without. */
export function isReachable({ path }: ClassReference, { declaration }: FileModel): boolean {
  const binding = declaration.bindings.get(path[0]!);
  return binding !== undefined && (binding.import !== undefined || binding.exportedAs.length > 0);
}

function mentionsOf(family: Family, file: FileModel): Named[] {
  const { typeParameters } = family.declaration;
  const types: (TypeText | undefined)[] = typeParameters.flatMap((each) => [each.constraint, each.default]);
  const classes: (ClassReference | undefined)[] = [];
  for (const owner of family.classes) {
    for (const field of owner.fields.values()) {
      const { mapping, builtBy, nesting } = field;
      classes.push(...(nesting?.().variants.map(({ reference }) => reference) ?? []));
      if (owner.needsContext) types.push(...contextTakers(field).map(({ context }) => context!.type));
      if (mapping?.kind === "map") types.push(mapping.typeText);
      if (builtBy) classes.push(builtBy);
    }
    for (const shape of parses(owner) ? shapesWithin(owner.parser!.entries.map(({ value }) => value)) : []) {
      const named =
        shape.kind === "schema"
          ? [shape.constraint.named, ...((owner.hasChecks && shape.constraint.allNamed) || [])]
          : [shape.kind === "class" && !shape.local ? shape.reference : undefined];
      classes.push(...named.filter((each) => each && isReachable(each, file)));
    }
    if (owner.hasChecks) types.push(...ownChecksOf(owner).flatMap(textsOf));
    for (const { flatten } of owner.reflection ?? []) classes.push(flatten);
    for (const member of owner.isSelf ? [] : owner.members) {
      const path = computedKeyPath(member);
      if (path) classes.push({ path, node: member.keyNode });
      if (member.fluent && !owner.fields.has(member) && isPublicOn(member, owner, family)) {
        types.push(...spelledOut(member.fluent));
      }
    }
  }
  types.push(...declaredChecksOf(family).flatMap(({ check }) => textsOf(check)));
  const base = widenedBase(family);
  if (base && isReachable(base, file)) classes.push(base);
  const mentions: Named[] = types.flatMap((type) => type?.mentions ?? []);
  for (const reference of classes) {
    if (!reference) continue;
    mentions.push({ name: reference.path[0]!, node: reference.node }, ...(reference.typeArguments?.mentions ?? []));
  }
  return mentions.filter(({ name }) => !typeParameters.some((parameter) => parameter.name === name));
}

function textsOf({ signature }: Constraint): TypeText[] {
  return Object.values(signature!).filter((part): part is TypeText => typeof part === "object" && "text" in part);
}

function spelledOut({ returns, signatures }: FluentSignature): TypeText[] {
  const parts = signatures?.flatMap((each) => [
    each.typeParameters,
    ...each.parameters.map(({ type }) => type),
    each.returns,
  ]);
  return (parts ?? [returns]).filter((part) => typeof part === "object");
}
