/** The values that a file spells out: literals, enums and `as const` tables. */
import type * as t from "@babel/types";
import { type LiteralValue, type Type, unseen } from "../model/types";
import { enumMembersOf, keyValue, namePath, stringValue, unwrap } from "./ast";
import type { ReadContext } from "./context";

export function literalValue(written: t.Node): LiteralValue | undefined {
  const node = unwrap(written);
  if (node.type === "NumericLiteral" || node.type === "BooleanLiteral") return node.value;
  if (node.type === "BigIntLiteral") return BigInt(node.value);
  if (node.type !== "UnaryExpression" || node.operator !== "-") return stringValue(node);
  const value = literalValue(node.argument);
  return typeof value === "number" || typeof value === "bigint" ? -value : undefined;
}

const literalType = (node: t.Node, value: LiteralValue | undefined): Type =>
  value === undefined ? unseen(node) : { kind: "literal", node, value };

/** The types that `Role` or `Role.Admin` stands for. `undefined` if the declarations are no enum's. */
export function enumMemberTypes([, only]: string[], declarations: t.Node[]): Type[] | undefined {
  const values = new Map<string, LiteralValue | undefined>();
  const types: Type[] = [];
  for (const declaration of declarations) {
    if (declaration.type !== "TSEnumDeclaration") continue;
    // An ambient enum's values are given elsewhere.
    let previous: LiteralValue | undefined = declaration.declare && !declaration.const ? undefined : -1;
    for (const { id, initializer } of enumMembersOf(declaration)) {
      const key = keyValue(id, false)!;
      const next: number | undefined = typeof previous === "number" ? previous + 1 : undefined;
      previous = initializer ? evaluate(initializer, declaration.id.name, values) : next;
      values.set(key, previous);
      if (only === undefined || only === key) types.push(literalType(id, previous));
    }
  }
  return types.length > 0 ? types : undefined;
}

const OPERATORS: Partial<Record<string, (left: number, right: number) => number>> = {
  "+": (left, right) => left + right,
  "-": (left, right) => left - right,
  "*": (left, right) => left * right,
  "**": (left, right) => left ** right,
  "<<": (left, right) => left << right,
  "|": (left, right) => left | right,
  "&": (left, right) => left & right,
};

function evaluate(
  written: t.Node,
  owner: string,
  earlier: Map<string, LiteralValue | undefined>,
): LiteralValue | undefined {
  const node = unwrap(written);
  const path = namePath(node);
  if (path) return path.length === 1 || path[0] === owner ? earlier.get(path.at(-1)!) : undefined;
  if (node.type !== "BinaryExpression") return literalValue(node);
  const [left, right] = [evaluate(node.left, owner, earlier), evaluate(node.right, owner, earlier)];
  return typeof left === "number" && typeof right === "number" ? OPERATORS[node.operator]?.(left, right) : undefined;
}

/** `(typeof list)[number]`, `keyof typeof table` and `(typeof table)[keyof typeof table]`. Anything else is unseen. */
export function constantType(node: t.Node, context: ReadContext): Type {
  const keys = keyedTable(node, context)?.properties.map((each) =>
    literalType(
      each,
      each.type === "ObjectProperty" && each.key.type !== "NumericLiteral"
        ? keyValue(each.key, each.computed)
        : undefined,
    ),
  );
  if (keys) return { kind: "union", node, alternatives: keys };
  if (node.type !== "TSIndexedAccessType") return unseen(node);
  const table = tableOf(node.objectType, context);
  const values =
    table?.type === "ArrayExpression" && node.indexType.type === "TSNumberKeyword"
      ? table.elements.map((element) => element ?? table)
      : table?.type === "ObjectExpression" && keyedTable(node.indexType, context) === table
        ? table.properties.map((each) => (each.type === "ObjectProperty" ? each.value : each))
        : undefined;
  if (!values) return unseen(node);
  const typeOf = (value: t.Node): Type =>
    value.type === "NullLiteral" ? { kind: "primitive", node, name: "null" } : literalType(value, literalValue(value));
  return { kind: "union", node, alternatives: values.map(typeOf) };
}

function keyedTable(written: t.Node, context: ReadContext): t.ObjectExpression | undefined {
  const node = unwrap(written);
  const table = node.type === "TSTypeOperator" && node.operator === "keyof" && tableOf(node.typeAnnotation, context);
  return table && table.type === "ObjectExpression" ? table : undefined;
}

/** The value of the `as const` constant that `typeof name` refers to. */
function tableOf(written: t.Node, { bindings }: ReadContext): t.Node | undefined {
  const node = unwrap(written);
  const name = node.type === "TSTypeQuery" && node.exprName.type === "Identifier" ? node.exprName.name : "";
  for (const declaration of bindings.get(name)?.declarations ?? []) {
    for (const { id, init } of declaration.type === "VariableDeclaration" ? declaration.declarations : []) {
      if (id.type !== "Identifier" || id.name !== name || id.typeAnnotation) continue;
      const value = init?.type === "TSSatisfiesExpression" ? init.expression : init;
      const asserted = value?.type === "TSAsExpression" ? value.typeAnnotation : undefined;
      if (asserted?.type === "TSTypeReference" && namePath(asserted.typeName)?.[0] === "const") return unwrap(value!);
    }
  }
  return undefined;
}

/** The value of a constant of this file, or the expression itself. */
export function throughConstant(node: t.Node, { bindings }: ReadContext): t.Node {
  const inner = unwrap(node);
  const [declaration] = (inner.type === "Identifier" && bindings.get(inner.name)?.declarations) || [];
  const declarators =
    declaration?.type === "VariableDeclaration" && declaration.kind === "const" ? declaration.declarations : [];
  return (
    declarators.find(({ id }) => id.type === "Identifier" && id.name === (inner as t.Identifier).name)?.init ?? node
  );
}
