import type * as t from "@babel/types";
import type { Binding, ImportMode, Named } from "../model/declaration";
import { keyValue, stringValue, unwrap } from "../syntax/ast";
import type { Ambience } from "./links";
import { declaredBy, hoistedVariables } from "./scope";
import { joinTypeTexts, readTypeText } from "./type-text";

/** The names that the top level of a file declares, imports and exports. */
export function readBindings(statements: t.Statement[]): Map<string, Binding> {
  const bindings = new Map<string, Binding>();
  const declare = (id: t.Identifier, declaration: t.Node): Binding => {
    const binding = bindings.get(id.name) ?? { name: id.name, node: id, declarations: [], exportedAs: [] };
    bindings.set(id.name, binding);
    if (!binding.declarations.includes(declaration)) binding.declarations.push(declaration);
    return binding;
  };

  for (const statement of statements) {
    if (statement.type === "ImportDeclaration") {
      for (const each of statement.specifiers) declare(each.local, statement).import = importOf(each, statement);
      continue;
    }
    const isExport = statement.type === "ExportNamedDeclaration" || statement.type === "ExportDefaultDeclaration";
    const declaration = (isExport && statement.declaration) || statement;
    for (const id of declaredBy(declaration)) {
      const binding = declare(id, declaration);
      if (isExport) binding.exportedAs.push(statement.type === "ExportDefaultDeclaration" ? "default" : id.name);
    }
    for (const variables of hoistedVariables(statement)) for (const id of declaredBy(variables)) declare(id, variables);
    for (const { local, source, imported } of requiresIn(declaration)) {
      declare(local, declaration).import = { source, imported, typeOnly: false, mode: "require" };
    }
  }
  for (const statement of statements) readExportList(statement, bindings);
  for (const binding of bindings.values()) {
    binding.namespaceMembers = binding.declarations.flatMap(namespaceMembers);
  }
  return bindings;
}

function importOf(specifier: t.ImportDeclaration["specifiers"][number], from: t.ImportDeclaration): Binding["import"] {
  const source = from.source.value;
  const typeOnly = from.importKind === "type";
  const mode = modeOf(from);
  if (specifier.type !== "ImportSpecifier") {
    return { source, imported: specifier.type === "ImportDefaultSpecifier" ? "default" : "*", typeOnly, mode };
  }
  return {
    source,
    imported: keyValue(specifier.imported, false)!,
    typeOnly: typeOnly || specifier.importKind === "type",
    mode,
  };
}

export function modeOf({ attributes }: { attributes?: t.ImportAttribute[] | null }): ImportMode | undefined {
  const mode = attributes?.find(({ key }) => keyValue(key, false) === "resolution-mode")?.value.value;
  return mode === "import" || mode === "require" ? mode : undefined;
}

/** `"x"` for `require("x")`. */
export function requiredModule(node: t.Node | null | undefined): string | undefined {
  const call = node && unwrap(node);
  if (call?.type !== "CallExpression" || call.callee.type !== "Identifier" || call.callee.name !== "require") return;
  return call.arguments[0] && stringValue(call.arguments[0]);
}

function requiresIn(declaration: t.Node): { local: t.Identifier; source: string; imported: string }[] {
  if (declaration.type === "TSImportEqualsDeclaration") {
    const { id, moduleReference } = declaration;
    if (moduleReference.type !== "TSExternalModuleReference") return [];
    return [{ local: id, source: moduleReference.expression.value, imported: "*" }];
  }
  if (declaration.type !== "VariableDeclaration") return [];
  return declaration.declarations.flatMap(({ id, init }) => {
    const source = requiredModule(init);
    if (source === undefined) return [];
    if (id.type === "Identifier") return [{ local: id, source, imported: "*" }];
    return (id.type === "ObjectPattern" ? id.properties : []).flatMap((property) => {
      if (property.type !== "ObjectProperty" || property.value.type !== "Identifier") return [];
      const imported = keyValue(property.key, property.computed);
      return imported === undefined ? [] : [{ local: property.value, source, imported }];
    });
  });
}

function readExportList(statement: t.Statement, bindings: Map<string, Binding>): void {
  if (statement.type === "ExportDefaultDeclaration" && statement.declaration.type === "Identifier") {
    bindings.get(statement.declaration.name)?.exportedAs.push("default");
  }
  if (statement.type !== "ExportNamedDeclaration" || statement.source) return;
  for (const specifier of statement.specifiers) {
    if (specifier.type !== "ExportSpecifier") continue;
    bindings.get(specifier.local.name)?.exportedAs.push(keyValue(specifier.exported, false)!);
  }
}

/** Every name in the file's `export { … }` lists, re-exports included. */
export function readListedExports(statements: t.Statement[]): Map<string, t.Node> {
  const specifiers = statements.flatMap((each) => (each.type === "ExportNamedDeclaration" ? each.specifiers : []));
  return new Map(specifiers.map(({ exported }) => [keyValue(exported, false)!, exported]));
}

function namespaceMembers(declaration: t.Node): Named[] {
  if (declaration.type !== "TSModuleDeclaration" || declaration.body?.type !== "TSModuleBlock") return [];
  const exported = declaration.body.body.filter(({ type }) => type === "ExportNamedDeclaration");
  return exported.flatMap(declaredBy).map((id) => ({ name: id.name, node: id }));
}

export function asType({ declarations, exportedAs }: Binding, source: string): Binding["asType"] {
  const isType = ({ type }: t.Node): boolean => type === "TSTypeAliasDeclaration" || type === "TSInterfaceDeclaration";
  if (exportedAs.length > 0 || !declarations.every(isType)) return undefined;
  return joinTypeTexts(declarations.flatMap((each, index) => [index > 0 ? "\n" : "", readTypeText(each, source)]));
}

/** Those inside a namespace. */
export function statementsIn(declaration: t.Node): t.Statement[] {
  const body = declaration.type === "TSModuleDeclaration" ? declaration.body : undefined;
  // `namespace a.b {}` has a namespace as its body.
  return !body ? [] : body.type === "TSModuleBlock" ? body.body : [body];
}

export function readAmbience(statements: t.Statement[]): Ambience {
  return {
    augmentations: statements.filter(
      (each): each is t.TSModuleDeclaration => each.type === "TSModuleDeclaration" && declaredBy(each).length === 0,
    ),
    sideEffects: statements.flatMap((each) =>
      each.type === "ImportDeclaration" && each.specifiers.length === 0 && each.source.value.startsWith(".")
        ? [each.source.value]
        : [],
    ),
  };
}
