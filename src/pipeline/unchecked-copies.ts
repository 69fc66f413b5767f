/**
 * `PartialType(OneOfOurs)` and its kin give a class that has our fields and none of their checks. Nothing of that shows at
 * run time, so a pipe cannot refuse it. Its file need have no marker.
 */
import type * as t from "@babel/types";
import { type Finding, Findings } from "../errors/findings";
import { unlessMistaken } from "../errors/source-error";
import { listOf } from "../errors/wording";
import type { BaseField } from "../model/inheritance";
import { createContext } from "../read/context";
import { bodyOf, inheritanceOf } from "../read/inheritance";
import type { Surroundings } from "../read/links";
import { MAPPED_CLASSES } from "../read/types/known-names";
import type { Scope } from "../read/types/scope";
import { readModule } from "./read-module";

const MENTION = new RegExp(`\\b${MAPPED_CLASSES}\\b`);

export const mayCopyClasses = (source: string): boolean => MENTION.test(source);

export function uncheckedCopies(source: string, surroundings: Surroundings): Finding[] {
  if (!mayCopyClasses(source)) return [];
  // A syntax error is for the file's own compiler to report.
  const module = unlessMistaken(() => readModule(source, surroundings.path).module);
  if (!module) return [];
  const findings = new Findings();
  const { scopes } = createContext(module, surroundings, { sites: new Map(), findings, usedNames: new Set() });
  for (const node of [...module.bindings.values()].flatMap(({ declarations }) => declarations)) {
    if (node.type !== "ClassDeclaration" || !node.superClass || module.isMarked(node)) continue;
    const fields = uncheckedFields(node, scopes.consulted);
    if (fields.length === 0) continue;
    const { name } = node.id!;
    const named = (of: (field: BaseField) => string): string => listOf([...new Set(fields.map(of))], "and");
    findings.warning(
      node.id!,
      `${name} takes ${named(({ key }) => key)} from ${named(({ copiedFrom }) => copiedFrom!)}, without the checks.`,
      `Nest's mapped types copy only decorators. Mark ${name} @validated, or replace it with an input, a patch or a view.`,
    );
  }
  return findings.warnings();
}

function uncheckedFields(node: t.Class, scope: Scope): BaseField[] {
  const { fields, bases, rules } = inheritanceOf(node, scope);
  // A pipe does see such a base.
  if (bases.some(({ facts }) => facts?.parses)) return [];
  const own = new Set(
    bodyOf(node, scope).members.flatMap(({ key, otherChecks }) => (otherChecks.length > 0 ? key : [])),
  );
  // While a class is being moved, class-validator's decorators may still be all that it has.
  const isLeftToDecorators = (field: BaseField): boolean =>
    field.rules.length + rules.length === 0 && (field.otherChecks.length > 0 || own.has(field.key));
  return [...fields.values()].filter((field) => field.copiedFrom && !isLeftToDecorators(field));
}
