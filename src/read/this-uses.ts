/** What a piece of code does with `this`. */
import type * as t from "@babel/types";
import type { ThisUses } from "../model/declaration";
import { isCall, isFunction, isMemberAccess, keyValue, walk, wrapped } from "../syntax/ast";
import { innerReadsAt } from "./inner-reads";

/** The places where one function body or initialiser mentions `this`. */
export interface ThisSites {
  /** Each from the root down to a `this` or `super`. */
  paths: t.Node[][];
  foreignPrivate?: t.Node;
}

/** How a member hands `this` back: when it is called, or when it is read. */
export type ReturnsThis = (key: string) => "call" | "get" | undefined;

/** Array methods that run their callback at once. */
const RUNS_CALLBACK = /^(map|flatMap|filter|reduce(Right)?|forEach|some|every|find(Last)?(Index)?|sort|toSorted|from)$/;

export function findThisSites(root: t.Node, rootIsFunction: boolean, privateNames: ReadonlySet<string>): ThisSites {
  const sites: ThisSites = { paths: [] };
  walk(root, (node, ancestors) => {
    if (node.type === "Decorator") return false;
    const isThis = node.type === "ThisExpression" || (node.type === "JSXIdentifier" && node.name === "this");
    if (!isThis && node.type !== "Super" && node.type !== "PrivateName") return true;
    const path = [...ancestors, node];
    const parent = ancestors.at(-1);
    const isOurs = !path.some(
      (scope, depth) => !(depth === 0 && rootIsFunction) && rebindsThis(scope, path[depth + 1]),
    );
    if (node.type !== "PrivateName") {
      if (isOurs && parent?.type !== "TSTypeQuery" && parent?.type !== "TSQualifiedName") sites.paths.push(path);
    } else if (privateNames.has(`#${node.id.name}`) && parent !== root) {
      const onThis = isMemberAccess(parent) && parent.object.type === "ThisExpression" && isOurs;
      if (!onThis) sites.foreignPrivate ??= node;
    }
    return true;
  });
  return sites;
}

function rebindsThis(scope: t.Node, child: t.Node | undefined): boolean {
  if ("key" in scope && scope.key === child) return false;
  if (isFunction(scope)) return scope.type !== "ArrowFunctionExpression";
  return /^(Class(Private|Accessor)?Property|StaticBlock)$/.test(scope.type);
}

/**
 * Follows each `this` to the members that it reaches.
 * `returned` gets the expressions through which the root function returns it, each with the last member on the way.
 */
export function classifyThisSites(
  { paths, foreignPrivate }: ThisSites,
  rootIsFunction: boolean,
  returnsThis: ReturnsThis,
  returned: Map<t.Node, string | undefined>,
): ThisUses {
  const uses: ThisUses = { members: [], foreignPrivate };
  for (const path of paths) {
    const isInner = (node: t.Node, depth: number): boolean => isFunction(node) && !(depth === 0 && rootIsFunction);
    const deferred = path.some((node, depth) => isInner(node, depth) && !runsAtOnce(path, depth));
    const mayReturn = rootIsFunction && !path.some(isInner) && !(path[0] as t.Function).generator;
    const use = (key: string, node: t.Node): void => {
      const inside = isMemberAccess(node) ? innerReadsAt(path.slice(0, path.indexOf(node) + 1)) : undefined;
      uses.members.push({ key, node, deferred, inside });
    };
    if (!follow(path, use, returnsThis, mayReturn ? returned : undefined)) uses.escape ??= path.at(-1);
  }
  return uses;
}

function runsAtOnce(path: t.Node[], depth: number): boolean {
  let above = depth - 1;
  while (path[above] && wrapped(path[above]!)) above--;
  const call = path[above];
  if (!isCall(call)) return false;
  if (call.callee === path[above + 1]) return true;
  return isMemberAccess(call.callee) && RUNS_CALLBACK.test(keyValue(call.callee.property, call.callee.computed) ?? "");
}

/** Walks up from a `this` while the expression may still be it, as in `this.setA(1).b`. False if it escapes. */
function follow(
  path: t.Node[],
  use: (key: string, node: t.Node) => void,
  returnsThis: ReturnsThis,
  returned: Map<t.Node, string | undefined> | undefined,
): boolean {
  if (path.at(-1)!.type === "Super") return false;
  let lastKey: string | undefined;
  let value = path.at(-1)!;
  for (let depth = path.length - 1; depth > 0; depth--) {
    const [parent, child] = [path[depth - 1]!, path[depth]!];
    if (passesOn(parent, child)) continue;
    if (parent.type === "JSXMemberExpression") {
      use(parent.property.name, parent);
      return true;
    }
    if (isMemberAccess(parent) && parent.object === child) {
      lastKey = keyValue(parent.property, parent.computed);
      if (lastKey === undefined || lastKey === "constructor") return false;
      use(lastKey, parent);
      const how = returnsThis(lastKey);
      const call = path[depth - 2];
      if (how === "call" && isCall(call) && call.callee === parent) depth--;
      else if (how !== "get") return true;
      value = path[depth - 1]!;
      continue;
    }
    if (parent.type === "VariableDeclarator") return destructures(parent.id, use);
    if (parent.type === "ReturnStatement" || (parent.type === "ArrowFunctionExpression" && parent.body === child)) {
      returned?.set(value, lastKey);
      return returned !== undefined;
    }
    return ignoresValue(parent);
  }
  return false;
}

function passesOn(parent: t.Node, child: t.Node): boolean {
  if (parent.type === "ConditionalExpression") return parent.test !== child;
  if (parent.type === "SequenceExpression") return parent.expressions.at(-1) === child;
  return wrapped(parent) === child || parent.type === "LogicalExpression" || parent.type === "AwaitExpression";
}

function ignoresValue(parent: t.Node): boolean {
  if (parent.type === "BinaryExpression") return parent.operator === "===" || parent.operator === "!==";
  return ["ExpressionStatement", "SequenceExpression", "IfStatement", "ConditionalExpression"].includes(parent.type);
}

function destructures(pattern: t.Node, use: (key: string, node: t.Node) => void): boolean {
  if (pattern.type !== "ObjectPattern") return false;
  return pattern.properties.every((property) => {
    const key = property.type === "ObjectProperty" ? keyValue(property.key, property.computed) : undefined;
    if (key !== undefined) use(key, property);
    return key !== undefined;
  });
}
