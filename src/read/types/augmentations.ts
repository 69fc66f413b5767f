/** Syntax does not merge an interface with what other files add to it, so it has to know when to ask the checker. */
import type * as t from "@babel/types";
import { readBindings, statementsIn } from "../bindings";
import type { Module } from "../links";
import type { Declared } from "./look-up";
import { isOwn, type Scope } from "./scope";

/** An empty interface is there to be added to. Otherwise a block must be in sight of the model's file, or of the reference's. */
export function mayBeAugmented(found: Declared, definitions: t.Node[], { reading, place }: Scope): boolean {
  const interfaces = definitions.filter((each) => each.type === "TSInterfaceDeclaration");
  if (interfaces.length === 0 || isOwn(found.scope) || reading.isForWarnings) return false;
  if (interfaces.every((each) => each.body.body.length === 0 && !each.extends?.length)) return true;
  const { links } = reading;
  const importedBy = ({ path, sideEffects }: Module): Module[] =>
    sideEffects.flatMap((specifier) => {
      const link = "refusal" in links ? links : links.find(path, specifier, "*");
      return "module" in link ? [link.module] : [];
    });
  return [...new Set([reading.own, place.module])]
    .flatMap((module) => [module, ...importedBy(module)])
    .flatMap(({ augmentations }) => augmentations)
    .some((block) => readBindings(statementsIn(block)).has(found.name));
}
