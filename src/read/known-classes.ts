/** What nesting needs to know of a marked class or a variant, wherever it is declared. */
import type * as t from "@babel/types";
import type { ClassReference, KnownRow, Member, UserFunction } from "../model/declaration";
import type { Family } from "../model/family";
import { includes } from "../model/fields";
import type { BaseField } from "../model/inheritance";
import { keptNesting } from "../model/kept-nesting";
import { PACKAGE_NAME } from "../model/package-name";
import { hasRoles, type KnownClass, type NestedClass } from "../model/roles";
import { type Reason, type Reference, soleType, type Type } from "../model/types";
import { isInlineFunction, namePath, unwrap } from "../syntax/ast";
import { isolatedContext } from "./context";
import { rowTypesOf, withColumns } from "./fields-of";
import { bodyOf, inheritanceOf, typeOfMember } from "./inheritance";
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
    context: () => (context ??= kin.role === "view" ? contextOf(name, scope) : { isOwn: false, nested: [] }),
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

/** For a view of another file, its circle answers for all that it leads to, and only the way back to this file is given. */
function contextOf(name: string, scope: Scope): ReturnType<KnownClass["context"]> {
  const { own, links } = scope.reading;
  if (isOwn(scope) || "refusal" in links) return readView(name, scope);
  const { needsContext, members } = links.circleOf({ module: scope.place.module, name });
  const ownViews = members.get(own.path) ?? [];
  const nested = ownViews.flatMap((name) => knownClass({ scope: topOf(own, scope.reading), name }) ?? []);
  return { isOwn: needsContext, nested };
}

/** One step of the search for circles. No file is being compiled then, so the answer holds for all. */
export function readViewAlone({ module, name }: View, links: Links): { takesContext: boolean; nested: View[] } {
  const { isOwn, nested } = readView(name, isolatedContext(module, links).scopes.followed);
  return { takesContext: isOwn, nested: nested.map((known) => ({ module: modules.get(known)!, name: known.name })) };
}

function readView(name: string, scope: Scope): ReturnType<KnownClass["context"]> {
  const { family, facts } = scope.place.module.marked(name) ?? {};
  const owner = family?.classes.find((each) => each.name === name);
  if (!owner) return { isOwn: facts?.needsContext === true, nested: [] };
  const references = [...owner.fields.values()].flatMap((field) => {
    const { member } = field;
    const written = member.markers.mappings.find(({ classes }) => includes(classes, name));
    const mapping = written ?? keptNesting(field, family!, () => declaredType(member, family!, scope))?.mapping;
    return mapping?.kind === "nested" ? mapping.variants : [];
  });
  return {
    isOwn: [...owner.fields.values()].some(
      ({ member: { markers }, mapping }) =>
        (markers.computed && takesContext(markers.computed, scope) === true) ||
        (mapping?.kind === "map" && demandsViewer(mapping.to, scope)),
    ),
    nested: references.flatMap((each) => {
      const { type } = nestedClass(each, scope);
      return type.kind === "reference" && type.known?.role === "view" ? [type.known] : [];
    }),
  };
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
