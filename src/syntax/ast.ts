/** Small AST helpers. Reading uses no Babel package, which keeps the macro and `boilermates check` quick to start. */
import type * as t from "@babel/types";

/** Visits a node and all below it. `ancestors` ends with the parent; returning `false` skips the children. */
export function walk(root: t.Node, visit: (node: t.Node, ancestors: readonly t.Node[]) => boolean | void): void {
  const ancestors: t.Node[] = [];
  const enter = (node: t.Node): void => {
    if (visit(node, ancestors) === false) return;
    ancestors.push(node);
    for (const child of Object.values(node) as unknown[]) {
      if (typeof child !== "object" || child === null || child === node.loc) continue;
      if (!Array.isArray(child)) {
        if (isNode(child)) enter(child);
      } else {
        for (const item of child as unknown[]) if (isNode(item)) enter(item);
      }
    }
    ancestors.pop();
  };
  enter(root);
}

function isNode(value: unknown): value is t.Node {
  const type = (value as { type?: unknown } | null)?.type;
  return typeof type === "string" && type !== "CommentBlock" && type !== "CommentLine";
}

/** The expression that a node only wraps: in brackets, a type assertion, or a coverage counter. */
export function wrapped(node: t.Node): t.Node | undefined {
  switch (node.type) {
    case "ParenthesizedExpression":
    case "TSAsExpression":
    case "TSSatisfiesExpression":
    case "TSNonNullExpression":
    case "TSTypeAssertion":
    case "TSInstantiationExpression":
    case "TypeCastExpression":
      return node.expression;
    case "TSParenthesizedType":
      return node.typeAnnotation;
    case "SequenceExpression":
      // Coverage runs before macros in Create React App. Its counters have no place in the source.
      return node.loc && node.expressions[0]?.loc ? undefined : node.expressions.at(-1);
    default:
      return undefined;
  }
}

export function unwrap(node: t.Node): t.Node {
  const inner = wrapped(node);
  return inner ? unwrap(inner) : node;
}

export function isMemberAccess(node: t.Node | undefined): node is t.MemberExpression | t.OptionalMemberExpression {
  return node?.type === "MemberExpression" || node?.type === "OptionalMemberExpression";
}

export function isCall(node: t.Node | undefined): node is t.CallExpression | t.OptionalCallExpression {
  return node?.type === "CallExpression" || node?.type === "OptionalCallExpression";
}

export function isFunction(node: t.Node): node is t.Function {
  return "params" in node && "body" in node;
}

export function isInlineFunction(node: t.Node): node is t.ArrowFunctionExpression | t.FunctionExpression {
  return node.type === "ArrowFunctionExpression" || node.type === "FunctionExpression";
}

/** The value of a string literal in any spelling. */
export function stringValue(node: t.Node): string | undefined {
  const inner = unwrap(node);
  if (inner.type === "StringLiteral") return inner.value;
  if (inner.type === "TSLiteralType") return stringValue(inner.literal);
  if (inner.type !== "TemplateLiteral" || inner.expressions.length > 0) return undefined;
  return inner.quasis[0]?.value.cooked ?? undefined;
}

export type LiteralValue = string | number | boolean | bigint;

export function literalValue(written: t.Node): LiteralValue | undefined {
  const node = unwrap(written);
  if (node.type === "NumericLiteral" || node.type === "BooleanLiteral") return node.value;
  if (node.type === "BigIntLiteral") return BigInt(node.value);
  if (node.type !== "UnaryExpression" || node.operator !== "-") return stringValue(node);
  const value = literalValue(node.argument);
  return typeof value === "number" || typeof value === "bigint" ? -value : undefined;
}

/** A property key whose value is plain from the source. */
export function keyValue(key: t.Node, computed: boolean | null | undefined): string | undefined {
  if (key.type === "Identifier") return computed ? undefined : key.name;
  if (key.type === "PrivateName") return `#${key.id.name}`;
  return key.type === "NumericLiteral" ? String(key.value) : stringValue(key);
}

/** `["a", "b"]` for `a.b`, as a value or as a type. */
export function namePath(node: t.Node): string[] | undefined {
  const inner = unwrap(node);
  if (inner.type === "Identifier") return [inner.name];
  const [left, right] =
    inner.type === "TSQualifiedName"
      ? [inner.left, inner.right]
      : inner.type === "MemberExpression" && !inner.computed
        ? [inner.object, inner.property]
        : [];
  const start = left && namePath(left);
  return start && right?.type === "Identifier" ? [...start, right.name] : undefined;
}

/** The type inside an annotation. */
export function annotatedType(annotation: t.Node | null | undefined): t.Node | undefined {
  return annotation?.type === "TSTypeAnnotation" || annotation?.type === "TypeAnnotation"
    ? annotation.typeAnnotation
    : undefined;
}

/** Babel 7 calls these `typeParameters`, and Babel 8 `typeArguments`. */
export function typeArgumentsOf(node: t.Node): t.TSTypeParameterInstantiation | undefined {
  const { typeArguments, typeParameters } = node as { typeArguments?: t.Node; typeParameters?: t.Node };
  const list = typeArguments ?? typeParameters;
  return list?.type === "TSTypeParameterInstantiation" ? list : undefined;
}

/** A string in Babel 7, and an identifier in Babel 8. */
export function typeParameterName(parameter: t.TSTypeParameter): string {
  const name = parameter.name as string | t.Identifier;
  return typeof name === "string" ? name : name.name;
}

/** Directly on the enum in Babel 7, and in a body in Babel 8. */
export function enumMembersOf(node: t.TSEnumDeclaration): t.TSEnumMember[] {
  return (node as { body?: { members: t.TSEnumMember[] } }).body?.members ?? node.members;
}

export function decoratorsOf(node: t.Node): t.Decorator[] {
  return (node as { decorators?: t.Decorator[] | null }).decorators ?? [];
}

/** Source text with `\n` line ends, so that output does not depend on how the file was checked out. */
export function sliceText(source: string, start: number | null | undefined, end: number | null | undefined): string {
  return source.slice(start ?? 0, end ?? 0).replace(/\r\n?/g, "\n");
}

export function textOf(node: t.Node, source: string): string {
  return sliceText(source, node.start, node.end);
}

/** Whether an identifier names a variable or a type, rather than a property or a label. */
export function isInScopePosition(node: t.Node, parent: t.Node): boolean {
  const { key, property, label, value, computed } = parent as Partial<
    Record<"key" | "property" | "label" | "value" | "computed", unknown>
  >;
  if (key === node || property === node) return computed === true || value === node;
  if (parent.type === "TSQualifiedName") return parent.left === node;
  if (parent.type === "TSEnumMember") return parent.initializer === node;
  if (parent.type === "ExportSpecifier" || parent.type === "ImportSpecifier") return parent.local === node;
  return label !== node && parent.type !== "PrivateName" && parent.type !== "JSXAttribute";
}

/** Whatever it holds, it is a string. */
export function isText(written: t.Node): boolean {
  const node = unwrap(written);
  return node.type === "StringLiteral" || node.type === "TemplateLiteral" || node.type === "BinaryExpression";
}
