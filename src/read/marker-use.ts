/** One written marker and its arguments. */
import type * as t from "@babel/types";
import { isCall, isMemberAccess, stringValue, unwrap } from "./ast";
import type { DecoratorUse, Named } from "../model/declaration";
import type { ReadContext } from "./context";
import { MARKERS, type MarkerName, usageOf, whereItBelongs } from "./marker-catalogue";

export interface MarkerUse {
  marker: MarkerName;
  node: t.Node;
  args: t.Node[];
}

export function markerIn(expression: t.Node, context: ReadContext): MarkerName | undefined {
  return context.sites.get(referenceOf(expression))?.marker;
}

function referenceOf(expression: t.Node): t.Node {
  const inner = unwrap(expression);
  return inner.type === "CallExpression" ? unwrap(inner.callee) : inner;
}

/** Claims the marker in an expression. `undefined` if there is none, or it is malformed and has been reported. */
export function takeMarker(expression: t.Node, context: ReadContext): MarkerUse | undefined {
  const node = referenceOf(expression);
  const marker = context.sites.get(node)?.marker;
  if (!marker) return undefined;
  context.sites.delete(node);
  const call = unwrap(expression);
  const called = call.type === "CallExpression";
  if (called !== !MARKERS[marker].bare) {
    context.findings.mistake(node, `${marker} ${called ? "takes no brackets" : "needs arguments"}.`, usageOf(marker));
    // A bare marker's meaning is plain all the same, and keeping it avoids follow-on errors.
    if (!called) return undefined;
  }
  return { marker, node, args: called ? call.arguments : [] };
}

export function reportMisplaced({ marker, node }: Omit<MarkerUse, "args">, where: string, context: ReadContext): void {
  context.findings.mistake(node, `${marker} cannot be used ${where}.`, whereItBelongs(marker));
}

export function hasArity({ marker, node, args }: MarkerUse, min: number, max: number, context: ReadContext): boolean {
  const spread = args.find(({ type }) => type === "SpreadElement");
  if (spread) context.findings.mistake(spread, `The arguments of ${marker} cannot be spread.`, usageOf(marker));
  else if (args.length < min) context.findings.mistake(node, `${marker} has too few arguments.`, usageOf(marker));
  else if (args.length > max)
    context.findings.mistake(args[max]!, `${marker} has too many arguments.`, usageOf(marker));
  else return true;
  return false;
}

export function readString(node: t.Node, what: string, context: ReadContext): Named | undefined {
  const name = stringValue(node);
  if (name !== undefined) return { name, node };
  const fix = "Write it in quotes. It is read at compile time, when variables and expressions have no value.";
  context.findings.mistake(node, `${what} must be a string literal.`, fix);
  return undefined;
}

/** One or more class names. `undefined` if any is unusable, so that a broken marker has no effect. */
export function readClassNames(use: MarkerUse, nodes: t.Node[], context: ReadContext): Named[] | undefined {
  if (nodes.length === 0) {
    context.findings.mistake(use.node, `${use.marker} names no class.`, usageOf(use.marker));
    return undefined;
  }
  const names = nodes.map((node) => readString(node, "A class name", context));
  return names.every((name) => name !== undefined) ? names : undefined;
}

/** The first argument of a marker that takes more than names: a name, or an array of them. */
export function readTargets(use: MarkerUse, context: ReadContext): Named[] | undefined {
  return readClassNames(use, oneOrMany(use.args[0]!), context);
}

export function oneOrMany(node: t.Node): t.Node[] {
  const inner = unwrap(node);
  return inner.type === "ArrayExpression" ? inner.elements.map((element) => element ?? inner) : [node];
}

export function readAttrFor(use: MarkerUse, context: ReadContext): DecoratorUse[] {
  const only = hasArity(use, 2, Infinity, context) ? readTargets(use, context) : undefined;
  return only ? readDecoratorArguments(use, context).map((expression) => ({ expression, only })) : [];
}

/** What follows the class names in `attrFor` and `partial`. */
export function readDecoratorArguments({ marker, args }: MarkerUse, context: ReadContext): t.Expression[] {
  return args.slice(1).filter((node): node is t.Expression => {
    if (!/Literal$|^(Array|Object)Expression$/.test(unwrap(node).type)) return true;
    const fix = `To name several classes, use an array: ${marker}(["A", "B"], …).`;
    context.findings.mistake(node, `After its first argument, ${marker} takes decorators.`, fix);
    return false;
  });
}

export function readForeignDecorator(expression: t.Expression, context: ReadContext): DecoratorUse {
  let root = unwrap(expression);
  while (isCall(root) || isMemberAccess(root)) root = unwrap(isCall(root) ? root.callee : root.object);
  return {
    expression,
    source: root.type === "Identifier" ? context.bindings.get(root.name)?.import?.source : undefined,
  };
}

/** Where only markers make sense: in `annotate` and `inherited`. */
export function onlyMarkers(nodes: t.Node[], context: ReadContext): t.Expression[] {
  return nodes.filter((node): node is t.Expression => {
    if (markerIn(node, context)) return true;
    const fix = 'Only markers go here. To place a decorator, wrap it: attrFor("OrderRequest", IsString()).';
    context.findings.mistake(node, "This is not a marker.", fix);
    return false;
  });
}
