import type * as t from "@babel/types";

const LAYOUT = /^(start|end|loc|range|extra|errors|comments|(leading|inner|trailing)Comments)$/;

/**
 * A text that is the same for two trees which differ only in layout, quotes and brackets.
 * `simplify` may stand another node in a node's place, or leave it out by returning `undefined`.
 */
export function meaningOf(root: unknown, simplify = (node: t.Node): t.Node | undefined => node): string {
  return JSON.stringify(root, (key, value: unknown) => {
    if (LAYOUT.test(key) || value === null || (value === false && key !== "value")) return undefined;
    if (typeof value !== "object" || !("type" in value)) return value;
    const node = simplify(withoutSpelling(value as t.Node));
    return node && Object.fromEntries(Object.entries(node).sort(([a], [b]) => (a < b ? -1 : 1)));
  });
}

function withoutSpelling(node: t.Node): t.Node {
  if (node.type === "TSParenthesizedType") return withoutSpelling(node.typeAnnotation);
  if (node.type === "TSUnionType" || node.type === "TSIntersectionType") {
    const types = node.types.map(withoutSpelling).flatMap((each) => (each.type === node.type ? each.types : [each]));
    return types.length === 1 ? types[0]! : ({ ...node, types } as t.Node);
  }
  if ("key" in node && node.key.type === "Identifier" && !("computed" in node && node.computed)) {
    return { ...node, key: { type: "StringLiteral", value: node.key.name } } as t.Node;
  }
  return node;
}
