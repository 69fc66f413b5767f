/** Finds the package that one of the project's own decorators is built on, such as a wrapper of an ORM's `Column`. */
import type * as t from "@babel/types";
import { listedPackage } from "../model/package-name";
import { isInScopePosition, walk } from "../syntax/ast";
import type { Links, Module } from "./links";

export function wrappedPackage(name: string, packages: string[], own: Module, links?: Links): string | undefined {
  const seen = new Set<t.Node>();
  const pending: [Module, string][] = [[own, name]];
  const listed = (source: string): string | undefined => listedPackage(source, packages);
  for (const [module, local] of pending) {
    const binding = module.bindings.get(local);
    if (!binding || binding.import?.typeOnly || seen.has(binding.node)) continue;
    seen.add(binding.node);
    if (!binding.import) {
      for (const used of binding.declarations.flatMap(valuesUsedBy)) pending.push([module, used]);
      continue;
    }
    const { source, imported } = binding.import;
    const link = listed(source) ? undefined : links?.find(module.path, source, imported);
    const reached = link && ("package" in link ? link.package : "problem" in link && link.unopened?.package);
    const found = listed(reached || source);
    if (found) return found;
    if (link && "module" in link && link.local) pending.push([link.module, link.local]);
  }
  return undefined;
}

/** A class is passed over: a decorator that only names an entity registers no column. */
function valuesUsedBy(declaration: t.Node): string[] {
  const names: string[] = [];
  walk(declaration, (node, ancestors) => {
    if (/^(Class|TS(Type|Interface))/.test(node.type) && node.type !== "TSTypeAssertion") return false;
    const parent = ancestors.at(-1);
    if (node.type === "Identifier" && parent && isInScopePosition(node, parent)) names.push(node.name);
    return true;
  });
  return names;
}
