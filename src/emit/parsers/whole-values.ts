/** The rules that see a field's whole value: one may make it of text first, and others may replace it, or be asked about it, last. */
import type * as t from "@babel/types";
import { shapesWithin, type Value } from "../../model/parser";
import { RULES } from "../../rules";
import { givenFunction } from "../../rules/given-values";
import { pascalCase } from "../../syntax/names";
import type { Hole } from "../../syntax/quote";
import type { EmitContext } from "../classes/context";
import type { Subject } from "../classes/emitter";
import { pure } from "../classes/nodes";
import { decoded } from "../classes/wire";
import { type Place, runStep, whilePassing } from "./constraints";
import { inWordsOf, report } from "./issues";
import { valueSchema } from "./json-schema";
import { putOff } from "./pending";

/** `check` runs on what the text stands for. */
export function afterText(
  cx: EmitContext,
  subject: Subject,
  value: Value,
  place: Place,
  check: t.Statement[],
): t.Statement[] {
  const { variable, path, field } = place;
  const constraint = value.fromText;
  const definition = constraint && RULES[constraint.key];
  if (!constraint || definition?.step !== "reads text") return check;
  const readAsForm = holdsPlainStrings(value)
    ? undefined
    : (list: t.Expression): t.Expression => cx.expression`${readerOf(cx, subject, value, place)}(${list}).value`;
  const read = definition.fromText({ cx, constraint, field, text: variable, readAsForm });
  if (!definition.failure) return cx.statements`if (typeof ${variable} === "string") ${variable} = ${read}; ${check};`;
  return cx.statements`
    if (typeof ${variable} === "string" && (${variable} = ${read}) === undefined) {
      ${report(cx, path, inWordsOf(cx, constraint, { code: constraint.key, message: definition.failure }))};
    } else ${check};`;
}

const holdsPlainStrings = ({ alternatives }: Value): boolean =>
  alternatives.every(
    ({ shape }) =>
      shape.kind === "array" &&
      !shape.element.nullable &&
      shape.element.alternatives.every((each) => each.shape.kind === "string"),
  );

function readerOf(cx: EmitContext, subject: Subject, value: Value, { field }: Place): t.Identifier {
  return cx.helper(value, `textOf${pascalCase(field.member.key)}`, (name) => {
    const reader = cx.expression`textReader((how) => ${valueSchema(cx, value, { subject, field })})`;
    return cx.statements`const ${name} = ${pure(cx, reader)};`;
  });
}

/** Each transform gets what the one before it returned, unless that is nothing. The checks get the last. */
export function thenWhole(cx: EmitContext, value: Value, place: Place, check: t.Statement[]): t.Statement[] {
  const { transforms = [], checks = [] } = value;
  const { variable, path, field, hasRow } = place;
  const ifGiven = (body: Hole): t.Statement[] =>
    cx.statements`if (${variable} !== undefined && ${variable} !== null) ${body};`;
  const changes = transforms.flatMap((each) => ifGiven(runStep(cx, "transforms", [each], place)));
  if (checks.length === 0) return whilePassing(cx, place, [check, changes]);
  const since = mayHoldChecks(value) && cx.named("local", `since${path.length || ""}`);
  const notes = checks.map((rule) =>
    putOff(cx, rule, {
      ask: givenFunction(cx, rule, field.member.key),
      path: cx.expression`[${path}]`,
      value: decoded(cx, field, value, variable),
      hasRow,
      inside: since ? cx.expression`inside` : undefined,
    }),
  );
  const asks = ifGiven(since ? cx.statements`const inside = pending.slice(${since}); ${notes};` : notes);
  const stages = whilePassing(cx, place, [check, [...changes, ...asks]]);
  return since ? cx.statements`{ const ${since} = pending.length; ${stages}; }` : stages;
}

/** Something inside it may have checks of its own. */
const mayHoldChecks = (value: Value): boolean =>
  shapesWithin([value]).some(({ kind }) => kind === "class" || kind === "schema" || kind === "object");
