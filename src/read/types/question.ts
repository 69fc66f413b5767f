import type * as t from "@babel/types";
import { isInScopePosition, stringValue, textOf, walk } from "../../syntax/ast";
import { bindingIn, type Module } from "../links";
import type { Question } from "./answer";
import { importedFrom } from "./syntax";

/** Its basis is the type's own text, and that of each top-level declaration which the type leads to. */
export function questionAbout(node: t.Node, module: Module): Question {
  const { path, source } = module;
  const reached = new Set([node, ...module.augmentations]);
  const names = new Set<string>();
  const imports = new Set(module.sideEffects);
  for (const each of reached) {
    walk(each, (inner, ancestors) => {
      const specifier = inner.type === "TSImportType" ? stringValue(importedFrom(inner)) : undefined;
      if (specifier !== undefined) imports.add(specifier);
      if (inner.type !== "Identifier" || !isInScopePosition(inner, ancestors.at(-1) ?? each)) return;
      const binding = bindingIn(module, inner.name);
      if (binding?.import) {
        names.add(JSON.stringify([binding.name, binding.import]));
        imports.add(binding.import.source);
      }
      for (const found of binding?.declarations ?? []) if (found.type !== "ImportDeclaration") reached.add(found);
    });
  }
  const basis = [...[...reached].map((each) => textOf(each, source)), ...names, ...imports];
  return { path, source, start: node.start!, end: node.end!, basis, imports: [...imports] };
}
