/**
 * Turns a tagged template into nodes, so that an emitter can be written as the code that it emits.
 * Only the fixed text is parsed, once. What goes in a hole is placed as a node, and so is never read as code.
 */
import type * as t from "@babel/types";
import { isIdentifierName } from "../../model/names";
import { isInScopePosition } from "../../read/ast";

/**
 * A string is a key after a dot or before a colon, and a string literal anywhere else.
 * In a list of statements, arguments or properties, an array is spread, and `false` or `undefined` leaves no trace.
 */
export type Hole = t.Node | string | number | false | undefined | readonly Hole[];

export const holeName = (index: number): string => `$${index}`;

export interface Filling {
  types: typeof t;
  holes: readonly Hole[];
  /** What a name in the fixed text stands for in this file. */
  resolve: (name: string) => t.Expression;
  /** Babel needs each node to have one parent, so one that is placed again is copied. */
  placed: WeakSet<t.Node>;
}

type Fields = Record<string, unknown>;

/** A fresh copy of a parsed template, with its holes filled. */
export function fill(node: t.Node, parent: t.Node | undefined, filling: Filling): t.Node[] {
  const hole = holeIndex(node);
  if (hole !== undefined) return nodesOf(filling.holes[hole], filling);
  if (node.type === "Identifier" && (!parent || isInScopePosition(node, parent))) return [filling.resolve(node.name)];
  if (node.type === "ObjectProperty" && node.shorthand && holeIndex(node.value) !== undefined) {
    return fill(node.value, node, filling);
  }
  if (node.type === "ExpressionStatement") {
    const toStatement = (each: t.Node): t.Node =>
      /(Statement|Declaration)$/.test(each.type) ? each : { ...node, expression: each as t.Expression };
    return fill(node.expression, node, filling).map(toStatement);
  }

  // `extra` says how the template was written, such as in brackets.
  const copy: Fields = { ...node, extra: undefined };
  for (const name in copy) {
    const child = copy[name];
    if (Array.isArray(child)) {
      copy[name] = (child as t.Node[]).flatMap((item) => fill(item, node, filling));
    } else if (typeof child === "object" && child !== null && "type" in child) {
      const key =
        (name === "key" || name === "property") && !(node as t.MemberExpression).computed
          ? holeIndex(child as t.Node)
          : undefined;
      if (key !== undefined) placeKey(copy, name, filling.holes[key], filling);
      else copy[name] = single(fill(child as t.Node, node, filling), name, filling);
    }
  }
  if (copy.shorthand) copy.shorthand = (copy.key as t.Identifier).name === (copy.value as t.Identifier).name;
  return [copy as unknown as t.Node];
}

function holeIndex(node: t.Node): number | undefined {
  return node.type === "Identifier" && /^\$\d/.test(node.name) ? Number(node.name.slice(1)) : undefined;
}

function nodesOf(hole: Hole, filling: Filling): t.Node[] {
  if (hole === undefined || hole === false) return [];
  if (typeof hole !== "object") return [filling.types.valueToNode(hole)];
  if (!("type" in hole)) return hole.flatMap((each) => nodesOf(each, filling));
  if (filling.placed.has(hole)) return [filling.types.cloneNode(hole)];
  filling.placed.add(hole);
  return [hole];
}

/** Where one node belongs, several statements become a block, and none leave an `else` out. */
function single(nodes: t.Node[], field: string, { types }: Filling): t.Node | null {
  if (nodes.length === 1) return nodes[0]!;
  return nodes.length === 0 && field !== "consequent" && field !== "body"
    ? null
    : types.blockStatement(nodes as t.Statement[]);
}

function placeKey(owner: Fields, field: string, key: Hole, filling: Filling): void {
  const { types } = filling;
  if (typeof key !== "string") {
    owner[field] = nodesOf(key, filling)[0];
    return;
  }
  // Written plainly in an object literal, `__proto__` would set the prototype.
  const isPlain = isIdentifierName(key) && key !== "__proto__";
  owner[field] = isPlain ? types.identifier(key) : types.stringLiteral(key);
  owner.computed = !isPlain && (field === "property" || key === "__proto__");
}
