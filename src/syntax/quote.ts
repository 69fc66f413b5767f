/**
 * Turns a tagged template into nodes, so that an emitter can be written as the code that it emits.
 * Only the fixed text is parsed, once. What goes in a hole is placed as a node, and so is never read as code.
 */
import type * as t from "@babel/types";
import { isInScopePosition } from "./ast";
import { isIdentifierName } from "./names";

/**
 * A string is a key after a dot or before a colon, and a string literal anywhere else.
 * In a list of statements, arguments or properties, an array is spread, and `false` or `undefined` leaves no trace.
 */
export type Hole = t.Node | string | number | false | undefined | readonly Hole[];

/** What code is written with. */
export interface Writer {
  t: typeof t;
  expression(text: TemplateStringsArray, ...holes: Hole[]): t.Expression;
  statements(text: TemplateStringsArray, ...holes: Hole[]): t.Statement[];
  properties(text: TemplateStringsArray, ...holes: Hole[]): t.ObjectExpression["properties"];
  helper(owner: unknown, wanted: string, declare: (name: t.Identifier) => t.Statement[]): t.Identifier;
  commonHelper: Writer["helper"];
}

export const holeName = (index: number): string => `$${index}`;

export interface Filling {
  types: typeof t;
  holes: readonly Hole[];
  /** What a name in the fixed text stands for in this file. */
  resolve: (name: string) => t.Expression;
  /** Babel needs each node to have one parent, so one that is placed again is copied. */
  placed: Set<t.Node>;
}

type Fields = Record<string, unknown>;

/** Adds a fresh copy of a parsed template to a list, with its holes filled. */
export type Stamp = (filling: Filling, list: t.Node[]) => void;

export function stamp(stamps: Stamp[], filling: Filling): t.Node[] {
  const list: t.Node[] = [];
  for (const each of stamps) each(filling, list);
  return list;
}

/** Works out once what each use of a template would otherwise have to. */
export function stampOf(node: t.Node, parent?: t.Node): Stamp {
  const hole = holeIndex(node.type === "ObjectProperty" && node.shorthand ? node.value : node);
  if (hole !== undefined) return (filling, list) => place(filling.holes[hole], filling, list);
  if (node.type === "Identifier" && (!parent || isInScopePosition(node, parent))) {
    return (filling, list) => list.push(filling.resolve(node.name));
  }
  if (node.type !== "ExpressionStatement") return copyingStamp(node);
  const content = [stampOf(node.expression, node)];
  return (filling, list) => {
    for (const each of stamp(content, filling)) {
      const isStatement = each.type.endsWith("Statement") || each.type.endsWith("Declaration");
      list.push(isStatement ? each : { type: "ExpressionStatement", expression: each as t.Expression });
    }
  };
}

function copyingStamp(node: t.Node): Stamp {
  // `extra` says how the template was written, such as in brackets.
  const fields = Object.entries(node as unknown as Fields).filter(
    ([name, value]) => value !== undefined && name !== "extra",
  );
  const fixed = Object.fromEntries(fields);
  const fillers = fields.flatMap(([name, child]) => fillerOf(node, name, child) ?? []);
  return (filling, list) => {
    const copy = { ...fixed };
    for (const fill of fillers) fill(copy, filling);
    if (fixed.shorthand) copy.shorthand = (copy.key as t.Identifier).name === (copy.value as t.Identifier).name;
    if (fixed.type === "IfStatement") braceBranches(copy as unknown as t.IfStatement, filling);
    list.push(copy as unknown as t.Node);
  };
}

/** Without braces, Babel would print both branches, or an `if` within an `if`, on one line. */
function braceBranches(statement: t.IfStatement, { types }: Filling): void {
  const { consequent, alternate } = statement;
  const braced = (branch: t.Statement): t.Statement =>
    branch.type === "BlockStatement" ? branch : types.blockStatement([branch]);
  if (alternate || "consequent" in consequent || "body" in consequent) statement.consequent = braced(consequent);
  if (alternate && alternate.type !== "IfStatement") statement.alternate = braced(alternate);
}

/** `undefined` for a field that holds no node. */
function fillerOf(node: t.Node, name: string, child: unknown): ((copy: Fields, filling: Filling) => void) | undefined {
  if (Array.isArray(child)) {
    const items = (child as t.Node[]).map((item) => stampOf(item, node));
    return (copy, filling) => (copy[name] = stamp(items, filling));
  }
  if (typeof child !== "object" || child === null || !("type" in child)) return undefined;
  const isKey = (name === "key" || name === "property") && !(node as t.MemberExpression).computed;
  const key = isKey ? holeIndex(child as t.Node) : undefined;
  if (key !== undefined) return (copy, filling) => placeKey(copy, name, filling.holes[key], filling);
  const inner = [stampOf(child as t.Node, node)];
  return (copy, filling) => (copy[name] = single(stamp(inner, filling), name, filling));
}

function holeIndex(node: t.Node): number | undefined {
  return node.type === "Identifier" && /^\$\d/.test(node.name) ? Number(node.name.slice(1)) : undefined;
}

function place(hole: Hole, filling: Filling, list: t.Node[]): void {
  if (hole === undefined || hole === false) return;
  if (typeof hole !== "object") {
    list.push(filling.types.valueToNode(hole));
  } else if (Array.isArray(hole)) {
    for (const each of hole as Hole[]) place(each, filling, list);
  } else {
    const node = hole as t.Node;
    list.push(filling.placed.has(node) ? filling.types.cloneNode(node) : node);
    filling.placed.add(node);
  }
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
    owner[field] = key;
    return;
  }
  // Written plainly in an object literal, `__proto__` would set the prototype.
  const isPlain = isIdentifierName(key) && key !== "__proto__";
  owner[field] = isPlain ? { type: "Identifier", name: key } : types.stringLiteral(key);
  owner.computed = !isPlain && (field === "property" || key === "__proto__");
}
