/** What nesting needs to know of a marked class or a variant, wherever it is declared. */
import type * as t from "@babel/types";
import type { ClassReference, KnownRow } from "../model/declaration";
import type { BaseField } from "../model/inheritance";
import { PACKAGE_NAME } from "../model/package-name";
import { hasRoles, type KnownClass, type NestedClass } from "../model/roles";
import { type Reference, soleType } from "../model/types";
import { isolatedContext } from "./context";
import { rowTypesOf, withColumns } from "./fields-of";
import { bodyOf, inheritanceOf } from "./inheritance";
import type { Links, Module, ClassInFile } from "./links";
import { readNeeds } from "./needs";
import { classType } from "./types/classes";
import type { Declared } from "./types/look-up";
import { readNamed } from "./types/named";
import { isOwn, type Scope, topOf } from "./types/scope";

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
export function readNeedsAlone(
  { module, name }: ClassInFile,
  links: Links,
): { takesContext: boolean; nested: ClassInFile[] } {
  const { isOwn, nested } = readNeeds(name, isolatedContext(module, links).scopes.followed);
  return { takesContext: isOwn, nested: nested.map((known) => ({ module: modules.get(known)!, name: known.name })) };
}

export function nestedClass(reference: ClassReference, scope: Scope): NestedClass {
  return { reference, type: soleType(readNamed(reference.node, reference.node, scope)) };
}
