/** What asks for a context in one class by itself: a view's function that takes the viewer, or a check. */
import type * as t from "@babel/types";
import { nestedParsersOf, ownChecksOf, parsersAmong } from "../model/checks";
import type { RuleFacts } from "../model/class-facts";
import { mergedRulesOn } from "../model/class-tests";
import type { Member, UserFunction } from "../model/declaration";
import type { Family, FamilyClass, Field } from "../model/family";
import { includes } from "../model/fields";
import type { BaseField, CarriedRule } from "../model/inheritance";
import { keptNesting } from "../model/kept-nesting";
import { isView, type KnownClass, parses } from "../model/roles";
import { childrenOf, type Reason, shapeOf, type Type } from "../model/types";
import { isInlineFunction, namePath, unwrap } from "../syntax/ast";
import { nameNode } from "../syntax/made-nodes";
import { inheritanceOf, inheritFrom, typeOfMember } from "./inheritance";
import { nestedClass } from "./known-classes";
import { constantOf } from "./types/enums";
import type { Scope } from "./types/scope";
import { findValue } from "./types/values";

type Needs = ReturnType<KnownClass["context"]>;

export function readNeeds(name: string, scope: Scope): Needs {
  const { family, facts } = scope.place.module.marked(name) ?? {};
  const owner = family?.classes.find((each) => each.name === name);
  if (!family || !owner) return { isOwn: facts?.needsContext === true, nested: [] };
  if (isView(owner)) return readView(owner, family, scope);
  if (!parses(owner)) return { isOwn: false, nested: [] };
  // Only the file that is being compiled has parsers.
  if (!owner.parser) return readChecks(owner, family, scope);
  const nested = nestedParsersOf(owner, family).flatMap(({ classes }) => classes);
  return { isOwn: ownChecksOf(owner).length > 0, nested };
}

/** What `nestedIn` gives a field, if anything. */
function nestedVariants(field: Field, family: Family, scope: Scope): Type[] {
  const { member, owner } = field;
  const written = member.markers.mappings.find(({ classes }) => includes(classes, owner.name));
  const mapping = written ?? keptNesting(field, family, () => declaredType(member, family, scope))?.mapping;
  return mapping?.kind === "nested" ? mapping.variants.map((each) => nestedClass(each, scope).type) : [];
}

function readView(owner: FamilyClass, family: Family, scope: Scope): Needs {
  return {
    isOwn: [...owner.fields.values()].some(
      ({ member: { markers }, mapping }) =>
        (markers.computed && takesContext(markers.computed, scope) === true) ||
        (mapping?.kind === "map" && demandsViewer(mapping.to, scope)),
    ),
    nested: [...owner.fields.values()]
      .flatMap((field) => nestedVariants(field, family, scope))
      .flatMap((type) => (type.kind === "reference" && type.known?.role === "view" ? [type.known] : [])),
  };
}

/** A class has the fields and rules that a subclass of it would get. */
function readChecks(owner: FamilyClass, family: Family, scope: Scope): Needs {
  const { fields, rules, columns } = inheritFrom(nameNode(owner.name), [], scope, []);
  const ofBases = owner.isSelf ? [] : inheritanceOf(family.declaration.node, scope).rules;
  const constraintsIn = (carried: CarriedRule[]): RuleFacts["constraints"] =>
    carried.flatMap(({ facts }) => facts.constraints);
  const applies = ({ reads }: RuleFacts["constraints"][number]): boolean =>
    !reads || (owner.partial ? reads.some((key) => fields.has(key)) : reads.every((key) => fields.has(key)));
  const own = [
    ...constraintsIn([...rules, ...[...fields.values()].flatMap((field) => field.rules)]),
    ...constraintsIn(ofBases).filter(applies),
    ...(owner.partial ? mergedRulesOn(owner, family).flatMap(({ constraints }) => constraints) : []),
  ];
  const isRead = (field: BaseField): boolean =>
    columns?.get(field.key) !== field &&
    !constraintsIn(field.rules).some(({ key, choice }) => key === "enum" || key === "sentAs" || choice === "any");
  const nestings = new Map([...owner.fields.values()].map((each) => [each.key, nestedVariants(each, family, scope)]));
  const typesOf = (field: BaseField): Type[] =>
    nestings.get(field.key)?.length ? nestings.get(field.key)! : isRead(field) ? [field.type()] : [];
  const types = new Set([...fields.values()].flatMap(typesOf));
  for (const type of types) {
    // A role rebuilds a class that has no parse by its fields, with their rules.
    const isRebuilt = owner.role && type.kind === "reference" && parsersAmong([type]).length === 0;
    for (const inner of isRebuilt ? [shapeOf(type)] : childrenOf(type)) types.add(inner);
  }
  const ofTypes = [...types].flatMap((type) => type.rules ?? []);
  return { isOwn: [...own, ...ofTypes].some(({ key }) => key === "check"), nested: parsersAmong([...types]) };
}

/** A member of another file's class was read with no import followed. */
function declaredType(member: Member, { declaration }: Family, scope: Scope): Type {
  const inherited = member.inheritance && inheritanceOf(declaration.node, scope).fields.get(member.key);
  return inherited?.type() ?? typeOfMember(member, scope);
}

/** Whether a function has a second parameter that it cannot do without, or why that cannot be told. */
export function takesContext({ expression }: UserFunction, scope: Scope): boolean | Reason {
  const code = unwrap(expression);
  const found = isInlineFunction(code) ? undefined : findValue(namePath(code), scope);
  if (found && !("scope" in found)) {
    return typeof found.problem === "object" && found.problem.cause === "not followed" ? found.problem : false;
  }
  const declared = found ? unwrap(constantOf(found)?.init ?? found.declarations[0] ?? code) : code;
  const second = (declared as t.Function).params?.[1];
  return second !== undefined && second.type !== "RestElement" && (!found || second.type !== "AssignmentPattern");
}

/** For `mapIn`, which has always taken a function whose second parameter may be left out, as `parseInt`'s may. */
export function demandsViewer({ expression }: UserFunction, scope: Scope): boolean {
  const code = unwrap(expression);
  const found = isInlineFunction(code) ? undefined : findValue(namePath(code), scope);
  if (found && (!("scope" in found) || found.rest.length > 0)) return false;
  const init = found && constantOf(found)?.init;
  const signatures = !found ? [code] : init ? [unwrap(init)] : found.declarations;
  const demands = (each: t.Node): boolean => {
    const second = (each as t.Function).params?.[1] as t.Identifier | t.ObjectPattern | t.RestElement | undefined;
    const isPlain = second?.type === "Identifier" || second?.type === "ObjectPattern";
    // In JavaScript, nothing shows that another's function can do without.
    return isPlain && !second.optional && (!found || Boolean(second.typeAnnotation));
  };
  return signatures.length > 0 && signatures.every(demands);
}
