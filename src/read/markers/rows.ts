/** The marker that stands as a base class. */
import type * as t from "@babel/types";
import { correction, quote } from "../../errors/wording";
import type { ClassDeclaration, Named } from "../../model/declaration";
import type { ReadContext } from "../context";
import { readEntries } from "../literals";
import type { Marker } from "../marker";
import { hasArity, oneOrMany, takeMarker } from "../marker-use";
import { rule, useOf } from "./validation";

export const fieldsOf: Marker = {
  place: "base",
  example: "export class User extends fieldsOf<UserRow>({ name: { minLength: 1 } }) {}",
  arguments: [0, 1],
  needs: "nothing",
  names: "none",
  repeats: "never",
};

export type RuleTable = { key: Named; rules: t.Node[] }[];

export function readRuleTable({ node, takesFields }: ClassDeclaration, context: ReadContext): RuleTable {
  const use = takesFields ? takeMarker(node.superClass!, context) : undefined;
  const table = use && hasArity(use, 0, 1, context) ? use.args[0] : undefined;
  const entries = table ? readEntries(table, "The table of rules", context) : [];
  return entries.map(({ key, value }) => ({ key, rules: oneOrMany(value) }));
}

/** Before the members' own markers, so that a field which is declared again has the table's rules first. */
export function applyRuleTable(table: RuleTable, declaration: ClassDeclaration, context: ReadContext): void {
  for (const { key, rules } of table) {
    const member = declaration.members.find((each) => each.key === key.name);
    if (!member) reportUnknownKey(key, declaration, context);
    for (const node of member ? rules : []) {
      const use = useOf(node);
      if ("onMember" in rule) rule.onMember(use, member!, context, []);
      member!.markers.all.push({ name: "rule", node, classes: use.classes, rules: rule });
    }
  }
}

function reportUnknownKey(key: Named, { name, inheritanceAt }: ClassDeclaration, { findings }: ReadContext): void {
  const { columns, gap } = inheritanceAt("followed");
  if (gap) return;
  if (!columns!.has(key.name)) {
    findings.mistake(
      key.node,
      `The type that ${name} takes its fields from has no ${quote(key.name)}.`,
      correction(key, [...columns!.keys()]),
    );
  } else {
    const fix = `Name it with @pick or @inherited(${quote(key.name)}) in a validated class, or remove its rule.`;
    findings.mistake(key.node, `${key.name} takes no part in ${name}, so its rule would do nothing.`, fix);
  }
}
