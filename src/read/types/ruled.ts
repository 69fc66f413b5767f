/** `Ruled<T, R>`: a type that carries rules. */
import type * as t from "@babel/types";
import type { Constraint } from "../../model/rules";
import { alternativesOf, isNullish, type Reference, soleType, type Type, unionOf, unseen } from "../../model/types";
import { RULES } from "../../rules";
import { stringValue } from "../../syntax/ast";
import { literalNode, propertyNode } from "../../syntax/made-nodes";
import { isolatedContext } from "../context";
import { readConstraints } from "../markers/validation";
import { Deferred } from "./deferred";
import type { Scope } from "./scope";

export function ruled({ node, arguments: [type, given] }: Pick<Reference, "node" | "arguments">, scope: Scope): Type {
  const refuse = (text: string, fix: string): Type =>
    unseen(node, [type!], { text: `its Ruled is wrong: ${text}`, fix, cause: "rule" });
  const options = given && soleType(given);
  if (options?.kind !== "object") {
    return refuse("it has no object of rules", "Write it as in: Ruled<string, { minLength: 1 }>");
  }
  const properties: t.ObjectProperty[] = [];
  const codecs: Constraint[] = [];
  for (const { key, type: value, optional, asSentAs } of options.properties) {
    const codec = asSentAs?.();
    if (codec && "text" in codec) return unseen(node, [type!], { cause: "rule", ...codec });
    if (codec) {
      codecs.push(codec);
      continue;
    }
    const expression = optional || NEEDS_CODE.includes(key) ? undefined : expressionOf(key, value);
    if (!expression) {
      const fix =
        key === "pattern"
          ? "Give the pattern as a string that is valid with the u flag."
          : "Put that in a @rule on the field.";
      return refuse(`${key} is not a literal that a type can carry`, fix);
    }
    properties.push(propertyNode(key, expression));
  }
  const context = isolatedContext(scope.place.module);
  const constraints = readConstraints({ type: "ObjectExpression", properties }, context);
  const [mistake] = context.findings.mistakes();
  if (mistake) return refuse(mistake.problem.replace(/\.$/, ""), mistake.fix);
  if (constraints.some(({ key, choice }) => key === "type" && choice !== "integer")) {
    return refuse('the only type that it takes is "integer"', "Remove it.");
  }
  const [message, code] = ["message", "code"].map(
    (wanted) => properties.find(({ key }) => stringValue(key) === wanted)?.value as t.Expression | undefined,
  );
  return withRules(type!, [...constraints, ...codecs.map((each) => ({ ...each, message, code }))]);
}

const MAX_ARRAYS = 16;

const NEEDS_CODE = ["test", "testAll", "check", "transform", "schema", "in", "path", "merge"];

function expressionOf(key: string, type: Type): t.Expression | undefined {
  const sole = soleType(type);
  if (sole.kind === "tuple") {
    const elements = sole.elements.map((each) => expressionOf("", each));
    return elements.includes(undefined) ? undefined : { type: "ArrayExpression", elements: elements as t.Expression[] };
  }
  if (sole.kind === "object" && key === "message") {
    const entries = sole.properties.map((each) => [each.key, expressionOf("", each.type)] as const);
    const properties = entries.flatMap(([code, text]) => (text ? [propertyNode(code, text)] : []));
    return properties.length === entries.length ? { type: "ObjectExpression", properties } : undefined;
  }
  if (sole.kind !== "literal" || typeof sole.value === "bigint") return undefined;
  if (key !== "pattern") return literalNode(sole.value);
  try {
    return { type: "RegExpLiteral", pattern: new RegExp(String(sole.value), "u").source, flags: "u" };
  } catch {
    return undefined;
  }
}

/** They stand on each member of a union, so that they outlast `NonNullable` and the like. As on a field, they reach elements. */
export function withRules(type: Type, constraints: Constraint[], depth = 0): Type {
  if (depth > MAX_ARRAYS) {
    return unseen(type.node, [], { text: "its rules reach into arrays without end", cause: "limit" });
  }
  const alternatives = alternativesOf(type);
  const ofValues = constraints.filter(({ key }) => RULES[key].reach === "elements");
  const ofWhole = constraints.filter((each) => !ofValues.includes(each));
  const hasArray = alternatives.some(({ kind }) => kind === "array");
  const add = (each: Type, added: Constraint[]): Type => ({ ...each, rules: [...(each.rules ?? []), ...added] });
  return unionOf(
    type.node,
    alternatives.map((each) => {
      if (isNullish(each)) return each;
      if (each.kind !== "array") return add(each, hasArray ? ofValues : constraints);
      const element =
        ofValues.length > 0
          ? new Deferred(each.node, () => withRules(each.element, ofValues, depth + 1))
          : each.element;
      return add({ ...each, element }, ofWhole);
    }),
  );
}
