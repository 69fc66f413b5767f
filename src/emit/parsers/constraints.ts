/** Puts the code of a value's rules in order. What each rule does is in its definition. */
import type * as t from "@babel/types";
import type { Field } from "../../model/family";
import { type Alternative, valueWith } from "../../model/parser";
import type { Constraint } from "../../model/rules";
import { RULE_KEYS, RULES } from "../../rules";
import type { Step } from "../../rules/definition";
import { MAX_ISSUES } from "../../runtime/constants";
import type { Hole } from "../../syntax/quote";
import type { EmitContext } from "../classes/context";
import { decoded } from "../classes/wire";
import { inWordsOf, report } from "./issues";

/** A value that is being checked. */
export interface Place {
  /** The variable that holds it, and that is given what the check builds. */
  variable: t.Expression;
  /** From the start of the function that checks it. */
  path: Hole[];
  field: Field;
  /** The function is a patch's own checker, and has its stored `row`. */
  hasRow?: boolean;
}

/** `build` checks the value's parts, or converts it. An array's own length is reported before its elements. */
export function checkConstraints(
  cx: EmitContext,
  { shape, constraints }: Alternative,
  place: Place,
  build: t.Statement[],
): t.Statement[] {
  const run = (step: Step["step"], among = constraints): t.Statement[] => runStep(cx, step, among, place);
  const asDefined = constraints.toSorted((a, b) => RULE_KEYS.indexOf(a.key) - RULE_KEYS.indexOf(b.key));
  const own = [...run("tidies", asDefined), ...run("checks")];
  const first = shape.kind === "array" ? [...own, ...build] : [...build, ...own];
  const hasTests = constraints.some(({ key }) => RULES[key].step === "tests");
  const variable = hasTests ? decoded(cx, place.field, valueWith(shape), place.variable) : place.variable;
  return whilePassing(cx, place, [
    first,
    run("compares elements"),
    runStep(cx, "tests", constraints, { ...place, variable }),
  ]);
}

/** The code of those constraints that belong to one step. Every one that fails is reported. */
export function runStep(cx: EmitContext, step: Step["step"], constraints: Constraint[], place: Place): t.Statement[] {
  const { variable, path, field } = place;
  return constraints.flatMap((constraint) => {
    const [definition, site] = [RULES[constraint.key], { cx, constraint, field }];
    if (definition.step !== step) return [];
    if ("change" in definition) return cx.statements`${variable} = ${definition.change(site, variable)};`;
    if (!("passes" in definition)) return [];
    const passes = definition.passes(site, variable);
    const builtIn = { code: constraint.key, message: definition.message(site), params: definition.params?.(site) };
    return cx.statements`if (!${passes}) ${report(cx, path, inWordsOf(cx, constraint, builtIn))};`;
  });
}

/** Each stage runs only if those before it reported nothing. */
export function whilePassing(cx: EmitContext, { path }: Place, stages: t.Statement[][]): t.Statement[] {
  const [first = [], ...later] = stages.filter((stage) => stage.length > 0);
  if (later.length === 0) return first;
  const count = cx.named("local", `count${path.length || ""}`);
  // Once the list is full, its length no longer shows whether something failed.
  const guarded = later.map(
    (stage) => cx.statements`if ((issues?.length ?? 0) === ${count} && ${count} < ${MAX_ISSUES}) ${stage};`,
  );
  return cx.statements`{
    const ${count} = issues?.length ?? 0;
    ${first};
    ${guarded};
  }`;
}
