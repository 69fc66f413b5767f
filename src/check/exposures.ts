/** A whole class is a mistake already. This is for every other way in which keys that were not chosen can get into a role. */
import type { Findings } from "../errors/findings";
import { listOf, quote } from "../errors/wording";
import type { KnownRow } from "../model/declaration";
import { type Exposure, exposuresOf } from "../model/exposures";
import type { Family, Field, FileModel } from "../model/family";
import { once } from "../model/once";
import { hasRoles, isView } from "../model/roles";

export function rolesExposeNothing({ classes }: Family, findings: Findings, file: FileModel): void {
  const own = file.declaration.classes.filter(hasRoles);
  const rows = once((): KnownRow[] => [
    ...own.flatMap(({ name, rowTypes, takesFields }) =>
      rowTypes("followed").map((type) => ({ name, type, takesFields })),
    ),
    ...file.declaration.importedRows(),
  ]);
  // What an earlier release compiled can only draw a warning.
  const isNew = own.some(({ takesFields }) => takesFields);
  for (const { field } of classes.flatMap(({ role, parser }) => (role ? parser!.entries : []))) {
    const isMapped = field.mapping?.kind === "map" || field.entry!.constraints.some(({ key }) => key === "sentAs");
    const all = isMapped ? [] : exposuresOf(field, rows);
    const row =
      all.find(({ kind }) => kind === "checked columns") ??
      all.find(({ kind }) => kind === "columns") ??
      all.find(({ kind }) => kind === "row");
    const { keyNode } = field.member;
    for (const each of all.filter(({ kind }) => kind === "class" || kind === "variant")) {
      findings.loss(keyNode, ...explainKeys(field, each));
    }
    if (!row || field.owner.parser!.problems.some((problem) => problem.field === field)) continue;
    const isAcrossFiles = row.kind === "row" && !own.some(({ name }) => name === row.name);
    const isRefused =
      isNew ||
      row.kind === "checked columns" ||
      (isAcrossFiles && rows().some((each) => each.name === row.name && each.takesFields));
    findings[!isRefused ? "loss" : isAcrossFiles ? "mistakeAcrossFiles" : "mistake"](
      keyNode,
      ...explainRow(field, row),
    );
  }
}

function explainKeys({ label, owner }: Field, { name, keys, kind }: Exposure): [problem: string, fix: string] {
  const [list, target] = [listOf([...keys], "and"), quote(owner.name)];
  if (kind === "variant") {
    return [
      `${label} holds ${name} as it is, so its ${list} would be ${isView(owner) ? "sent" : "among the changes"}.`,
      `Type it as the class that ${name} belongs to, and name ${isView(owner) ? "a view of that" : name} in @nestedIn(${target}, …).`,
    ];
  }
  return [
    isView(owner)
      ? `${label} carries ${name}'s ${list} into ${owner.name}, which a variant of ${name} keeps back or masks.`
      : `${label} lets a client of ${owner.name} send ${name}'s ${list}, which an input of ${name} keeps back or checks further.`,
    `Convert it with @nestedIn(${target}, …) or mapIn, or name the keys that are meant with Pick<${name}, …>.`,
  ];
}

function explainRow({ label, owner, member }: Field, { name, keys }: Exposure): [problem: string, fix: string] {
  const row = name ? `a row of ${name}` : "an ORM's row";
  const named = [...keys].filter(Boolean);
  const columns = named.length > 0 ? `, with its ${listOf(named, "and")}` : "";
  const add = (marker: string): string =>
    member.inheritance ? `@inherited(${quote(member.key)}, ${marker})` : `@${marker}`;
  const nesting = add(
    `nestedIn(${quote(owner.name)}, <${isView(owner) ? "a view" : "an input or a patch"} of ${name || "its table"}>)`,
  );
  return [
    isView(owner)
      ? `${label} carries ${row} into ${owner.name}${columns}.`
      : `${label} lets a client of ${owner.name} send ${row}${columns}.`,
    `Convert it with ${nesting}, or name the keys that are meant with Pick. ${add('rule({ type: "any" })')} passes it whole, and unchecked.`,
  ];
}
