/** Choices and lists that stay flat however long they are, since Babel walks a tree by recursion. */
import type * as t from "@babel/types";
import { jsonFormsOf, type Keyed } from "../../model/parser";
import type { LiteralValue } from "../../syntax/ast";
import type { EmitContext } from "./context";

const MAX_CHAIN = 100;
const MAX_COMPARED = 20;

/** There must be at least one test. */
export function joined(cx: EmitContext, operator: "||" | "&&", tests: t.Expression[]): t.Expression {
  if (tests.length > MAX_CHAIN) {
    const halves = [tests.slice(0, tests.length >> 1), tests.slice(tests.length >> 1)];
    return joined(
      cx,
      operator,
      halves.map((half) => joined(cx, operator, half)),
    );
  }
  return tests.reduce((so, next) =>
    operator === "||" ? cx.expression`${so} || ${next}` : cx.expression`${so} && ${next}`,
  );
}

export function isOneOf(cx: EmitContext, variable: t.Expression, values: LiteralValue[]): t.Expression {
  const formsOf = (value: LiteralValue): t.Expression[] => [
    ...(typeof value === "bigint" ? [cx.expression`BigInt(${String(value)})`] : []),
    ...jsonFormsOf(value).map((form) => cx.t.valueToNode(form)),
  ];
  const forms = (): t.Expression[] => values.flatMap(formsOf);
  if (values.length <= MAX_COMPARED) {
    return joined(
      cx,
      "||",
      forms().map((form) => cx.expression`${variable} === ${form}`),
    );
  }
  const set = cx.commonHelper(values, "allowedValues", (name) => cx.statements`const ${name} = new Set([${forms()}]);`);
  return cx.expression`${set}.has(${variable})`;
}

/** Whether the variable `key` is of a record's or an index signature's key type. */
export function isKeyOf(cx: EmitContext, { numericKeys, templates }: Keyed): t.Expression {
  const tests = templates?.map(({ source, flags }) => cx.expression`${cx.t.regExpLiteral(source, flags)}.test(key)`);
  return tests
    ? joined(cx, "||", tests)
    : numericKeys
      ? cx.expression`String(Number(key)) === key`
      : cx.expression`true`;
}

export type Case = [values: LiteralValue[], body: t.Statement[]];

/** No case falls through to the next. */
export function switchOn(
  cx: EmitContext,
  given: t.Expression,
  cases: Case[],
  otherwise: t.Statement[] = [],
): t.Statement[] {
  const { t } = cx;
  const closed = (body: t.Statement[]): t.Statement[] => {
    const ended = body.at(-1)?.type === "ReturnStatement" ? body : [...body, t.breakStatement()];
    return body.some(({ type }) => type === "VariableDeclaration") ? [t.blockStatement(ended)] : ended;
  };
  const clauses = cases.flatMap(([values, body]) =>
    values.map((value, at) => t.switchCase(t.valueToNode(value), at === values.length - 1 ? closed(body) : [])),
  );
  return [t.switchStatement(given, otherwise.length > 0 ? [...clauses, t.switchCase(null, otherwise)] : clauses)];
}

export interface Part {
  key: string;
  value: t.Expression;
  /** Without it, the key is always there. */
  isThere?: t.Expression | false;
}

/** Statements that return an object with its keys in this order. A literal is faster than adding keys, so it starts as one. */
export function returnObject(
  cx: EmitContext,
  name: t.Expression,
  parts: Part[],
  more: t.Statement[] = [],
): t.Statement[] {
  const first = parts.findIndex(({ isThere }) => isThere);
  const leading = first < 0 ? parts : parts.slice(0, first);
  const literal = cx.expression`{ ${leading.map(({ key, value }) => cx.properties`${key}: ${value}`)} }`;
  if (first < 0 && more.length === 0) return cx.statements`return ${literal};`;
  const writes = parts.slice(leading.length).map(({ key, value, isThere }) => {
    const write = cx.statements`${name}.${key} = ${value};`;
    return isThere ? cx.statements`if (${isThere}) ${write};` : write;
  });
  return cx.statements`
    const ${name} = ${literal};
    ${writes};
    ${more};
    return ${name};`;
}
