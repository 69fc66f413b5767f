/** Just enough scope analysis to tell whether an identifier refers to a top-level name. */
import type * as t from "@babel/types";
import { isFunction, walk } from "../syntax/ast";

/** The identifiers that a pattern binds. */
export function boundBy(pattern: t.Node | null | undefined): t.Identifier[] {
  switch (pattern?.type) {
    case "Identifier":
      return [pattern];
    case "AssignmentPattern":
      return boundBy(pattern.left);
    case "RestElement":
      return boundBy(pattern.argument);
    case "ArrayPattern":
      return pattern.elements.flatMap(boundBy);
    case "ObjectPattern":
      return pattern.properties.flatMap(boundBy);
    case "ObjectProperty":
      return boundBy(pattern.value);
    case "TSParameterProperty":
      return boundBy(pattern.parameter);
    default:
      return [];
  }
}

/** The identifiers that a statement declares in its own block. */
export function declaredBy(statement: t.Node | null | undefined): t.Identifier[] {
  switch (statement?.type) {
    case "VariableDeclaration":
      return statement.declarations.flatMap(({ id }) => boundBy(id));
    case "ExportNamedDeclaration":
    case "ExportDefaultDeclaration":
      return declaredBy(statement.declaration);
    case "TSModuleDeclaration":
      return statement.id.type === "Identifier" && statement.id.name !== "global" ? [statement.id] : [];
    case "ClassDeclaration":
    case "FunctionDeclaration":
    case "TSDeclareFunction":
    case "TSEnumDeclaration":
    case "TSImportEqualsDeclaration":
    case "TSInterfaceDeclaration":
    case "TSTypeAliasDeclaration":
      return boundBy(statement.id);
    default:
      return [];
  }
}

/** The `var` declarations that rise to the top of a function or program. */
export function hoistedVariables(body: t.Node): t.VariableDeclaration[] {
  const found: t.VariableDeclaration[] = [];
  walk(body, (node) => {
    if (node.type === "VariableDeclaration" && node.kind === "var") found.push(node);
    return node === body || /Statement$|^SwitchCase$|^CatchClause$/.test(node.type);
  });
  return found;
}

/** Whether a scope between the program and a node declares the name. */
export function isShadowed(name: string, ancestors: readonly t.Node[]): boolean {
  return ancestors.some((scope, depth) => {
    // A decorator on a method or a parameter is evaluated outside that method.
    const below = ancestors.slice(depth + 1);
    if (isFunction(scope) && below[0] !== scope.body && below.some(({ type }) => type === "Decorator")) return false;
    return declaredIn(scope).some((id) => id.name === name);
  });
}

function declaredIn(scope: t.Node): t.Identifier[] {
  if (isFunction(scope)) {
    const ownName = scope.type === "FunctionExpression" ? boundBy(scope.id) : [];
    return [...ownName, ...scope.params.flatMap(boundBy), ...hoistedVariables(scope.body).flatMap(declaredBy)];
  }
  switch (scope.type) {
    case "BlockStatement":
    case "StaticBlock":
    case "TSModuleBlock":
      return scope.body.flatMap(declaredBy);
    case "SwitchStatement":
      return scope.cases.flatMap(({ consequent }) => consequent.flatMap(declaredBy));
    case "ForStatement":
      return declaredBy(scope.init);
    case "ForInStatement":
    case "ForOfStatement":
      return declaredBy(scope.left);
    case "CatchClause":
      return boundBy(scope.param);
    case "ClassExpression":
      return boundBy(scope.id);
    default:
      return [];
  }
}
