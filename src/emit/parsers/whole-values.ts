/** The rules that see a field's whole value: one may make it of text first, and others may replace it last. */
import type * as t from "@babel/types";
import type { Value } from "../../model/parser";
import { RULES } from "../../rules";
import { pascalCase } from "../../syntax/names";
import type { EmitContext } from "../classes/context";
import type { Subject } from "../classes/emitter";
import { pure } from "../classes/nodes";
import { type Place, report, runStep, whilePassing } from "./constraints";
import { valueSchema } from "./json-schema";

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
      ${report(cx, path, constraint.key, constraint.message ?? definition.failure)};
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

/** Each transform gets what the one before it returned, unless that is nothing. */
export function thenTransform(
  cx: EmitContext,
  { transforms = [] }: Value,
  place: Place,
  check: t.Statement[],
): t.Statement[] {
  const { variable } = place;
  const changes = transforms.flatMap(
    (each) =>
      cx.statements`if (${variable} !== undefined && ${variable} !== null) ${runStep(cx, "transforms", [each], place)};`,
  );
  return whilePassing(cx, place, [check, changes]);
}
