/** What a file exports. It holds no syntax, so it can be kept for every file behind a barrel. */
import type * as t from "@babel/types";
import type { Binding, ImportMode } from "../model/declaration";
import { keyValue } from "../syntax/ast";
import { modeOf, readBindings, statementsIn } from "./bindings";

/** A name of this file, or one of another. `*` is that module itself. */
export type Exported = { typeOnly: boolean } & (
  { local: string; member?: string } | { source: string; imported: string; mode?: ImportMode }
);

export interface Exports {
  names: Map<string, Exported>;
  /** The sources of `export *`. */
  stars: { source: string; typeOnly: boolean }[];
}

export function readExports({ body }: t.Program, bindings: Map<string, Binding>, isDeclarationFile: boolean): Exports {
  const { names, stars }: Exports = { names: new Map(), stars: [] };
  // A declaration file exports all that it declares, unless it has a list.
  const exportsAll = isDeclarationFile && !body.some(isExportList);
  for (const { name: local, exportedAs, import: origin } of bindings.values()) {
    for (const name of exportsAll && !origin ? [local, ...exportedAs] : exportedAs) {
      names.set(name, { local, typeOnly: false });
    }
  }
  for (const statement of body) {
    const typeOnly = "exportKind" in statement && statement.exportKind === "type";
    if (statement.type === "ExportAllDeclaration") stars.push({ source: statement.source.value, typeOnly });
    if (statement.type === "TSImportEqualsDeclaration" && (statement as { isExport?: boolean }).isExport) {
      names.set(statement.id.name, { local: statement.id.name, typeOnly: false });
    }
    if (statement.type === "TSExportAssignment" && statement.expression.type === "Identifier") {
      const local = statement.expression.name;
      names.set("default", { local, typeOnly: false });
      const origin = bindings.get(local)?.import;
      if (origin?.imported === "*") stars.push({ source: origin.source, typeOnly: false });
      const members = bindings.get(local)?.declarations.flatMap((each) => [...readBindings(statementsIn(each)).keys()]);
      for (const member of members ?? []) {
        if (member !== "default") names.set(member, { local, member, typeOnly: false });
      }
    }
    if (statement.type !== "ExportNamedDeclaration") continue;
    for (const specifier of statement.specifiers) {
      const isNamed = specifier.type === "ExportSpecifier";
      const imported = isNamed
        ? keyValue(specifier.local, false)!
        : specifier.type === "ExportDefaultSpecifier"
          ? "default"
          : "*";
      const target = statement.source
        ? { source: statement.source.value, imported, mode: modeOf(statement) }
        : { local: imported };
      names.set(keyValue(specifier.exported, false)!, {
        ...target,
        typeOnly: typeOnly || (isNamed && specifier.exportKind === "type"),
      });
    }
  }
  return { names, stars };
}

function isExportList(statement: t.Statement): boolean {
  return (
    statement.type === "TSExportAssignment" || (statement.type === "ExportNamedDeclaration" && !statement.declaration)
  );
}
