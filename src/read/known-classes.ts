/** What nesting needs to know of a marked class or a variant, wherever it is declared. */
import type * as t from "@babel/types";
import type { ClassReference, UserFunction } from "../model/declaration";
import type { KnownClass, NestedClass } from "../model/roles";
import { type Reason, soleType } from "../model/types";
import { isInlineFunction, namePath, unwrap } from "../syntax/ast";
import { isolatedContext } from "./context";
import type { Links, Module, View } from "./links";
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
    facts: () => module.marked(name)?.facts,
    reachSelf() {
      const declarations = module.bindings.get(kin.self)?.declarations ?? [];
      return scope.reading.imports.reach({ scope, name: kin.self, declarations, rest: [], isValue: true });
    },
    context: () => (context ??= kin.role === "view" ? contextOf(name, scope) : { isOwn: false, nested: [] }),
  };
  modules.set(known, module);
  return known;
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
  const members = [...owner.fields.keys()];
  const references = members.flatMap(({ markers }) =>
    markers.mappings.flatMap((each) =>
      each.kind === "nested" && each.classes.some((named) => named.name === name) ? each.variants : [],
    ),
  );
  return {
    isOwn: members.some(({ markers }) => markers.computed && takesContext(markers.computed, scope) === true),
    nested: references.flatMap((each) => {
      const { type } = nestedClass(each, scope);
      return type.kind === "reference" && type.known?.role === "view" ? [type.known] : [];
    }),
  };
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
