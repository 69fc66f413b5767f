/** The code that reports an issue, in a rule's own words where it has any. */
import type * as t from "@babel/types";
import type { Value } from "../../model/parser";
import type { Constraint } from "../../model/rules";
import { isText, keyValue, stringValue, unwrap } from "../../syntax/ast";
import type { Hole } from "../../syntax/quote";
import type { EmitContext } from "../classes/context";

export interface Wording {
  code: Hole;
  message: Hole;
  params?: t.Expression;
}

export function report(cx: EmitContext, path: Hole[], { code, message, params }: Wording): t.Statement[] {
  return cx.statements`issues = addIssue(issues, [${path}], ${code}, ${message}, ${params});`;
}

/** `builtIn` is what it would say with no `code` and no `message`. */
export function inWordsOf(cx: EmitContext, rule: Constraint | undefined, builtIn: Wording & { code: string }): Wording {
  const { message: given, code } = rule ?? {};
  const worded = (message: Hole): Wording => ({ ...builtIn, code: code ?? builtIn.code, message });
  if (!given || isText(given)) return worded(given ?? builtIn.message);
  const table = tableIn(given);
  const own = code ? stringValue(code) : builtIn.code;
  if (table && own !== undefined) return worded(table.get(own) ?? table.get(builtIn.code) ?? builtIn.message);
  return worded(cx.expression`wordedBy(${given}, ${builtIn.message}, ${builtIn.code}, ${code})`);
}

/** `undefined` if its keys show only when it runs. */
function tableIn(message: t.Node): Map<string, t.Node> | undefined {
  const table = unwrap(message);
  if (table.type !== "ObjectExpression") return undefined;
  const entries = table.properties.map((each) =>
    each.type === "ObjectProperty" ? ([keyValue(each.key, each.computed), each.value] as const) : [],
  );
  return entries.every(([key]) => key !== undefined) ? new Map(entries as [string, t.Node][]) : undefined;
}

/** A missing or mistyped value is found in many places, so a table's words are put in afterwards. */
export function thenReword(
  cx: EmitContext,
  { messages = [] }: Value,
  path: Hole[],
  check: t.Statement[],
): t.Statement[] {
  const tables = messages.filter(({ value }) => ["required", "type"].some((key) => tableIn(value)?.has(key) ?? true));
  if (tables.length === 0) return check;
  const from = cx.named("local", `from${path.length || ""}`);
  const rewording = tables.map(({ value }) => cx.statements`rewordField(issues, ${from}, ${path.length}, ${value});`);
  return cx.statements`{
    const ${from} = issues?.length ?? 0;
    ${check};
    if (issues?.length > ${from}) ${rewording};
  }`;
}
