/** Arrays, tuples and records are copied, and each item of the copy is checked. */
import type * as t from "@babel/types";
import type { Composite, Value } from "../../model/parser";
import { RULES } from "../../rules";
import { MAX_ISSUES, NUMERIC_KEY_SYNTAX } from "../../runtime/constants";
import type { Hole } from "../../syntax/quote";
import type { EmitContext } from "../classes/context";
import type { Subject } from "../classes/emitter";
import type { Place } from "./constraints";
import { report } from "./issues";
import { checkValue } from "./values";

/** An item that is there and holds `undefined` is not missing, so `any` and `unknown` take it. */
export const takesUndefined = ({ undefinable, alternatives }: Value): boolean =>
  undefinable || alternatives.some(({ shape }) => shape.kind === "any");

export function checkCollection(
  cx: EmitContext,
  subject: Subject,
  shape: Exclude<Composite, { kind: "object" }>,
  place: Place,
): t.Statement[] {
  const { variable, path } = place;
  const local = (name: string): t.Identifier =>
    cx.named("local", name + (path.length > 1 ? path.length : path.length === 0 ? "0" : ""));
  const [index, item, given] = [local("index"), local("item"), local("given")];
  // V8 compiles this in place, where slice would be a call.
  const startCopy = cx.statements`
    const ${given} = ${variable};
    ${variable} = new Array(${given}.length);`;
  const checkItem = (value: Value, key: Hole, isOptional = false, builtKey = key): t.Statement[] => cx.statements`
    let ${item} = ${given}[${key}];
    ${checkValue(cx, subject, value, { ...place, variable: item, path: [...path, key] }, isOptional || takesUndefined(value))};
    ${shape.kind === "record" ? cx.expression`setOwn(${variable}, ${builtKey}, ${item})` : cx.expression`${variable}[${key}] = ${item}`};`;
  const loop = (list: t.Expression, start: number, body: Hole): t.Statement[] => cx.statements`
    for (let ${index} = ${start}; ${index} < ${list}.length; ${index}++) {
      ${body};
      if (issues !== undefined && issues.length >= ${MAX_ISSUES}) break;
    }`;
  const checkRest = (value: Value, start: number): t.Statement[] => loop(given, start, checkItem(value, index));

  if (shape.kind === "array") {
    return cx.statements`
      ${startCopy};
      ${checkRest(shape.element, 0)};`;
  }
  if (shape.kind === "tuple") {
    const { elements, required, rest } = shape;
    const count = rest
      ? `at least ${required}`
      : required === elements.length
        ? required
        : `${required} to ${elements.length}`;
    const isWrongLength = rest
      ? cx.expression`${variable}.length < ${required}`
      : cx.expression`${variable}.length < ${required} || ${variable}.length > ${elements.length}`;
    const message = `Must have ${count} item${!rest && elements.length === 1 && required === 1 ? "" : "s"}.`;
    const params = cx.expression`{ minItems: ${required}, ${!rest && cx.properties`maxItems: ${elements.length}`} }`;
    const checkAt = (value: Value, at: number): t.Statement[] => {
      const check = checkItem(value, at, at >= required);
      return at < required
        ? cx.statements`{ ${check}; }`
        : cx.statements`if (${variable}.length > ${at}) { ${check}; }`;
    };
    return cx.statements`
      if (${isWrongLength}) ${report(cx, path, { code: "type", message, params })};
      else {
        ${startCopy};
        ${elements.map(checkAt)};
        ${rest && checkRest(rest, elements.length)};
      }`;
  }
  const [keys, key] = [local("keys"), local("key")];
  const isTidied = shape.key?.alternatives.some(({ constraints }) =>
    constraints.some((each) => RULES[each.key].step === "tidies"),
  );
  const builtKey = shape.key ? local("builtKey") : key;
  const keyPlace = { ...place, variable: builtKey, path: [...path, key] };
  const checkKey = [
    shape.numericKeys &&
      cx.statements`
      if (!${cx.t.regExpLiteral(NUMERIC_KEY_SYNTAX.source)}.test(${key})) ${report(cx, keyPlace.path, { code: "type", message: "Must have a number as its key." })};`,
    shape.key && cx.statements`let ${builtKey} = ${key}; ${checkValue(cx, subject, shape.key, keyPlace)};`,
    // The later entry would silently replace the earlier.
    isTidied &&
      cx.statements`
      if (Object.prototype.hasOwnProperty.call(${variable}, ${builtKey})) ${report(cx, keyPlace.path, { code: "type", message: "Must not have the same key as another entry." })};`,
  ];
  return cx.statements`
    const ${given} = ${variable};
    const ${keys} = Object.keys(${given});
    ${variable} = recordFor(${isTidied ? cx.expression`${keys}.map((key) => key.trim())` : keys});
    ${loop(keys, 0, [cx.statements`const ${key} = ${keys}[${index}];`, checkKey, checkItem(shape.element, key, false, builtKey)])};`;
}
