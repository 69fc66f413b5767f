/** Options and other values that have to be known at compile time. */
import type * as t from "@babel/types";
import { correction, quote } from "../errors/wording";
import type { Named } from "../model/declaration";
import { annotatedType, keyValue, namePath, stringValue, unwrap } from "../syntax/ast";
import type { Literal } from "../syntax/made-nodes";
import type { ReadContext } from "./context";

export interface Entry {
  key: Named;
  value: t.Node;
}

/** The entries of an object literal, or of a type literal that is written like one. */
export function readEntries(node: t.Node, what: string, context: ReadContext, computedKeys?: "as written"): Entry[] {
  const inner = unwrap(node);
  if (inner.type !== "ObjectExpression" && inner.type !== "TSTypeLiteral") {
    context.findings.mistake(node, `${what} must be an object literal.`, "Write it in place, as { key: value }.");
    return [];
  }
  const entries = new Map<string, Entry>();
  for (const property of inner.type === "ObjectExpression" ? inner.properties : inner.members) {
    const entry = readEntry(property, computedKeys !== undefined);
    const first = entry && entries.get(entry.key.name);
    if (!entry) {
      const fix = "Write key: value, with no spread, method or computed key.";
      context.findings.mistake(property, "This entry cannot be read at compile time.", fix);
    } else if (first) {
      context.findings.mistake(entry.key.node, `${quote(entry.key.name)} is given twice.`, "Keep one.", first.key.node);
    } else {
      entries.set(entry.key.name, entry);
    }
  }
  return [...entries.values()];
}

function readEntry(property: t.Node, allowsComputed: boolean): Entry | undefined {
  if (property.type !== "ObjectProperty" && property.type !== "TSPropertySignature") return undefined;
  const path = property.computed && allowsComputed ? namePath(property.key) : undefined;
  const name = path ? `[${path.join(".")}]` : keyValue(property.key, property.computed);
  const value = property.type === "ObjectProperty" ? property.value : annotatedType(property.typeAnnotation);
  return name !== undefined && value ? { key: { name, node: property.key }, value } : undefined;
}

export function readOptions<Name extends string>(
  node: t.Node | undefined,
  known: readonly Name[],
  context: ReadContext,
): Partial<Record<Name, t.Node>> {
  const options: Partial<Record<Name, t.Node>> = {};
  for (const { key, value } of node ? readEntries(node, "Options", context) : []) {
    const name = known.find((candidate) => candidate === key.name);
    if (name) options[name] = value;
    else context.findings.mistake(key.node, `Unknown option ${quote(key.name)}.`, correction(key, known));
  }
  return options;
}

export function readString(node: t.Node, what: string, context: ReadContext): Named | undefined {
  const name = stringValue(node);
  if (name !== undefined) return { name, node };
  const fix = "Write it in quotes. It is read at compile time, when variables and expressions have no value.";
  context.findings.mistake(node, `${what} must be a string literal.`, fix);
  return undefined;
}

export function readBoolean(node: t.Node | undefined, what: string, context: ReadContext): boolean | undefined {
  if (!node) return undefined;
  const inner = unwrap(node);
  if (inner.type === "BooleanLiteral") return inner.value;
  context.findings.mistake(node, `${what} must be a literal.`, "Write true or false.");
  return undefined;
}

export function readStrings(node: t.Node | undefined, what: string, context: ReadContext): Named[] {
  if (!node) return [];
  const inner = unwrap(node);
  const items = inner.type === "ArrayExpression" ? inner.elements : inner.type === "TSTupleType" && inner.elementTypes;
  if (items) return items.flatMap((item) => readString(item ?? inner, `Each entry of ${what}`, context) ?? []);
  context.findings.mistake(node, `${what} must be an array literal.`, 'Write it in place, as ["a", "b"].');
  return [];
}

export function readLiteralObject(node: t.Node, what: string, context: ReadContext): Map<string, Literal> {
  return new Map(
    readEntries(node, what, context).map(({ key, value }) => [key.name, readLiteral(value, what, context)]),
  );
}

function readLiteral(node: t.Node, what: string, context: ReadContext): Literal {
  const inner = unwrap(node);
  if (inner.type === "NullLiteral") return null;
  if (inner.type === "BooleanLiteral" || inner.type === "NumericLiteral") return inner.value;
  if (inner.type === "UnaryExpression" && inner.operator === "-" && inner.argument.type === "NumericLiteral") {
    return -inner.argument.value;
  }
  if (inner.type === "ObjectExpression") return readLiteralObject(inner, what, context);
  if (inner.type === "ArrayExpression" && inner.elements.every((element) => element !== null)) {
    return inner.elements.map((element) => readLiteral(element, what, context));
  }
  const text = stringValue(inner);
  if (text === undefined) {
    const fix = "Use strings, numbers, booleans and null, and arrays and objects of them.";
    context.findings.mistake(node, `${what} can hold only literals.`, fix);
  }
  return text ?? null;
}

/** One of a few strings. */
export function readChoice<Choice extends string>(
  node: t.Node | undefined,
  what: string,
  choices: readonly Choice[],
  context: ReadContext,
): Choice | undefined {
  const given = node && readString(node, what, context);
  const choice = choices.find((each) => each === given?.name);
  if (given && !choice) {
    context.findings.mistake(given.node, `Unknown ${what} ${quote(given.name)}.`, correction(given, choices));
  }
  return choice;
}

/** The arguments before an object of options, and that object. */
export function splitOptions(args: t.Node[]): [others: t.Node[], options: t.Node | undefined] {
  const last = args.at(-1);
  return last && unwrap(last).type === "ObjectExpression" ? [args.slice(0, -1), last] : [args, undefined];
}
