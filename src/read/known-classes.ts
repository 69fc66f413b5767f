/** What nesting needs to know of a marked class or a variant, wherever it is declared. */
import type * as t from "@babel/types";
import { nestedParsersOf, ownChecksOf, parsersAmong } from "../model/checks";
import type { RuleFacts } from "../model/class-facts";
import { mergedRulesOn } from "../model/class-tests";
import type { ClassReference, KnownRow, Member, UserFunction } from "../model/declaration";
import type { Family, FamilyClass, Field } from "../model/family";
import { includes } from "../model/fields";
import type { BaseField, CarriedRule } from "../model/inheritance";
import { keptNesting } from "../model/kept-nesting";
import { PACKAGE_NAME } from "../model/package-name";
import { hasRoles, isView, type KnownClass, type NestedClass, parses } from "../model/roles";
import { childrenOf, type Reason, type Reference, shapeOf, soleType, type Type } from "../model/types";
import { isInlineFunction, namePath, unwrap } from "../syntax/ast";
import { nameNode } from "../syntax/made-nodes";
import { isolatedContext } from "./context";
import { rowTypesOf, withColumns } from "./fields-of";
import { bodyOf, inheritanceOf, inheritFrom, typeOfMember } from "./inheritance";
import type { Links, Module, View } from "./links";
import { classType } from "./types/classes";
import { constantOf } from "./types/enums";
import type { Declared } from "./types/look-up";
import { readNamed } from "./types/named";
import { isOwn, type Scope, topOf } from "./types/scope";
import { findValue } from "./types/values";

const modules = new WeakMap<KnownClass, Module>();

/** `undefined` if what was found is neither. */
export function knownClass({ scope: found, name }: Pick<Declared, "scope" | "name">): KnownClass | undefined {
  const { module, outer } = found.place;
  const kin = outer ? undefined : module.kinOf(name);
  if (!kin) return undefined;
  const scope = topOf(module, found.reading, found.trail);
  let context: ReturnType<KnownClass["context"]> | undefined;
  const known: KnownClass = {
    name,
    identity: `${name} ${module.path}`,
    selfIdentity: `${kin.self} ${module.path}`,
    role: kin.role,
    facts() {
      const facts = module.marked(name)?.facts;
      return facts?.takesFields && !isOwn(scope) ? withColumns(facts, () => columnsOf(kin.self, scope)) : facts;
    },
    reachSelf() {
      const declarations = module.bindings.get(kin.self)?.declarations ?? [];
      return scope.reading.imports.reach({ scope, name: kin.self, declarations, rest: [], isValue: true });
    },
    selfType() {
      const node = classNamed(kin.self, scope)!;
      const reference: Reference = { kind: "reference", node, path: [kin.self], nameNode: node, arguments: [] };
      return classType({ scope, name: kin.self, declarations: [node], rest: [], isValue: false }, reference, scope);
    },
    context: () => (context ??= contextOf(name, scope)),
  };
  modules.set(known, module);
  return known;
}

const classNamed = (name: string, { place }: Scope): t.ClassDeclaration | undefined =>
  place.names.get(name)?.declarations.find((each) => each.type === "ClassDeclaration");

function columnsOf(self: string, scope: Scope): BaseField[] {
  const node = classNamed(self, scope)!;
  const own = new Set(bodyOf(node, scope).members.map(({ key }) => key));
  return [...(inheritanceOf(node, scope).columns?.values() ?? [])].filter(({ key }) => !own.has(key));
}

/** The classes with roles in each file that this one imports from, or that passes a name on to it. */
export function importedRows(scope: Scope): KnownRow[] {
  const { own, links } = scope.reading;
  if ("refusal" in links) return [];
  const found = [...own.bindings.values()].flatMap(({ import: origin }) => {
    const link = origin && origin.source !== PACKAGE_NAME && links.find(own.path, origin.source, origin.imported);
    return link && "module" in link && link.module.path !== own.path ? [link.module] : [];
  });
  return [...new Set(found)].flatMap((module) =>
    [...module.bindings.keys()].flatMap((name) => {
      const there = topOf(module, scope.reading);
      const node = classNamed(name, there);
      const family = node && module.marked(name)?.family;
      if (!family || !hasRoles(family.declaration)) return [];
      return rowTypesOf(node, there).map((type) => ({ name, type, takesFields: family.declaration.takesFields }));
    }),
  );
}

/** For a class of another file, its circle answers for all that it leads to, and only the way back to this file is given. */
function contextOf(name: string, scope: Scope): ReturnType<KnownClass["context"]> {
  const { own, links } = scope.reading;
  if (isOwn(scope) || "refusal" in links) return readNeeds(name, scope);
  const { needsContext, members } = links.circleOf({ module: scope.place.module, name });
  const nested = (members.get(own.path) ?? []).flatMap(
    (name) => knownClass({ scope: topOf(own, scope.reading), name }) ?? [],
  );
  return { isOwn: needsContext, nested };
}

/** One step of the search for circles. No file is being compiled then, so the answer holds for all. */
export function readViewAlone({ module, name }: View, links: Links): { takesContext: boolean; nested: View[] } {
  const { isOwn, nested } = readNeeds(name, isolatedContext(module, links).scopes.followed);
  return { takesContext: isOwn, nested: nested.map((known) => ({ module: modules.get(known)!, name: known.name })) };
}

type Needs = ReturnType<KnownClass["context"]>;

function readNeeds(name: string, scope: Scope): Needs {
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

export function nestedClass(reference: ClassReference, scope: Scope): NestedClass {
  return { reference, type: soleType(readNamed(reference.node, reference.node, scope)) };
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
