/** A template literal type: some literals, or else a string with a pattern. */
import type * as t from "@babel/types";
import { alternativesOf, isNullish, type Origin, type Type, unionOf } from "../../model/types";
import { stringNode } from "../../syntax/made-nodes";
import { failed, halves } from "./operators";

type Placeholder = "string" | "number" | "bigint";

/** Fixed text, then a placeholder and the text after it, and so on. */
interface Form {
  texts: string[];
  placeholders: Placeholder[];
  /** Those of the keys that it is made from. */
  origins?: Origin[];
}

const MAX_LITERALS = 10_000;
const MAX_PATTERNS = 100;

export function template(node: t.Node, texts: string[], holes: Type[]): Type {
  let forms: Form[] = [fixed(texts[0]!)];
  for (const [at, hole] of holes.entries()) {
    const fillings = alternativesOf(hole).flatMap(halves).map(formOf);
    if (fillings.includes(undefined)) return failed(node, holes, "a part of this template cannot be read");
    if (forms.length * fillings.length > MAX_LITERALS) return failed(node, [], "this template has too many members");
    forms = forms.flatMap((form) => fillings.map((filling) => join(join(form, filling!), fixed(texts[at + 1]!))));
  }
  const open = forms.filter(({ placeholders }) => placeholders.length > 0);
  if (open.length > MAX_PATTERNS) return failed(node, [], "this template has too many members");
  const literals = forms
    .filter(({ placeholders }) => placeholders.length === 0)
    .map(({ texts, origins }): Type => ({ kind: "literal", node, value: texts[0]!, origins }));
  return unionOf(node, open.length > 0 ? [...literals, patterned(node, open)] : literals);
}

const fixed = (text: string): Form => ({ texts: [text], placeholders: [] });

const formsOfTemplates = new WeakMap<RegExp, Form[]>();

function formOf(type: Type): Form | undefined {
  if (type.kind === "literal") return { ...fixed(String(type.value)), origins: type.origins };
  if (type.kind !== "primitive") return undefined;
  if (isNullish(type)) return fixed(type.name);
  const inner = type.template && formsOfTemplates.get(type.template);
  // A rule on a part could not be applied to that part alone.
  if (type.rules) return inner?.length === 1 && type.rules.length === 1 ? inner[0] : undefined;
  const { name } = type;
  return name === "string" || name === "number" || name === "bigint"
    ? { texts: ["", ""], placeholders: [name] }
    : undefined;
}

function join(left: Form, right: Form): Form {
  return {
    texts: [...left.texts.slice(0, -1), left.texts.at(-1)! + right.texts[0]!, ...right.texts.slice(1)],
    placeholders: [...left.placeholders, ...right.placeholders],
    origins: [...(left.origins ?? []), ...(right.origins ?? [])],
  };
}

const escaped = (text: string): string =>
  text
    .replace(/[\\^$.*+?()[\]{}|/]/g, "\\$&")
    .replace(/[\n\r\u2028\u2029]/g, (end) => `\\u${end.charCodeAt(0).toString(16).padStart(4, "0")}`);

// An exponent is bounded, since TypeScript wants the number to be finite.
const NUMBER = String.raw`-?\d{1,100}(?:\.\d{1,100})?(?:[eE][+-]?\d{1,2})?`;
const BIGINT = String.raw`-?(?:0|[1-9]\d{0,999})`;

/** As in TypeScript, a string ends where the next text first appears, or after one character if there is none. That takes linear time. */
function patternOf({ texts, placeholders }: Form): string {
  const parts = placeholders.map((placeholder, at) => {
    const next = escaped(texts[at + 1]!);
    const isLast = at === placeholders.length - 1;
    if (!isLast && next === "") return placeholder === "string" ? String.raw`[\s\S]` : String.raw`\d`;
    if (placeholder !== "string") return (placeholder === "number" ? NUMBER : BIGINT) + next;
    return (isLast ? String.raw`[\s\S]*` : String.raw`(?:(?!${next})[\s\S])*`) + next;
  });
  return escaped(texts[0]!) + parts.join("");
}

function patterned(node: t.Node, forms: Form[]): Type {
  const patterns = forms.map(patternOf);
  const pattern = `^${patterns.length === 1 ? patterns[0] : `(?:${patterns.join("|")})`}$`;
  const shown = forms.map(({ texts, placeholders }) =>
    texts.reduce((all, text, at) => `${all}<${placeholders[at - 1]}>${text}`),
  );
  const message = shown.length > 3 ? undefined : stringNode(`Must have the form ${shown.join(" or ")}.`);
  const expression = new RegExp(pattern);
  formsOfTemplates.set(expression, forms);
  const rules = [{ key: "pattern" as const, value: { type: "RegExpLiteral" as const, pattern, flags: "" }, message }];
  return { kind: "primitive", node, name: "string", template: expression, rules };
}
