/** One written marker and its arguments. */
import type * as t from "@babel/types";
import type { DecoratorUse, Named } from "../model/declaration";
import { isCall, isMemberAccess, unwrap } from "../syntax/ast";
import type { ReadContext } from "./context";
import { readString } from "./literals";
import { type MarkerUse, usageOf, whereItBelongs } from "./marker";

export function markerIn(expression: t.Node, context: ReadContext): string | undefined {
  return context.sites.get(referenceOf(expression))?.name;
}

function referenceOf(expression: t.Node): t.Node {
  const inner = unwrap(expression);
  return inner.type === "CallExpression" ? unwrap(inner.callee) : inner;
}

/** Claims the marker in an expression. `undefined` if there is none, or it is malformed and has been reported. */
export function takeMarker(expression: t.Node, context: ReadContext): MarkerUse | undefined {
  const node = referenceOf(expression);
  const site = context.sites.get(node);
  if (!site) return undefined;
  context.sites.delete(node);
  const { name, marker } = site;
  const call = unwrap(expression);
  const called = call.type === "CallExpression";
  if (called === (marker.arguments === "bare") && !marker.mayBeBare) {
    context.findings.mistake(node, `${name} ${called ? "takes no brackets" : "needs arguments"}.`, usageOf(marker));
    // A bare marker's meaning is plain all the same, and keeping it avoids follow-on errors.
    if (!called) return undefined;
  }
  return { name, marker, node, args: called ? call.arguments : [], classes: [] };
}

export function reportMisplaced(
  use: Pick<MarkerUse, "name" | "marker" | "node">,
  where: string,
  context: ReadContext,
): void {
  context.findings.mistake(use.node, `${use.name} cannot be used ${where}.`, whereItBelongs(use.marker));
}

/** Checks the number of arguments and fills in `classes`. False if the marker cannot be read. */
export function readArguments(use: MarkerUse, context: ReadContext): boolean {
  const { arguments: arity, namesIn } = use.marker;
  if (arity === "bare") return true;
  // With no upper limit and no argument at a fixed place, each argument is judged by itself.
  if ((arity[0] > 0 || arity[1] < Infinity) && !hasArity(use, ...arity, context)) return false;
  if (namesIn === "every argument") use.classes = readClassNames(use, use.args.flatMap(oneOrMany), context);
  if (namesIn === "first argument") use.classes = readClassNames(use, oneOrMany(use.args[0]!), context);
  return true;
}

export function hasArity(
  { name, marker, node, args }: MarkerUse,
  min: number,
  max: number,
  context: ReadContext,
): boolean {
  const spread = args.find(({ type }) => type === "SpreadElement");
  if (spread) context.findings.mistake(spread, `The arguments of ${name} cannot be spread.`, usageOf(marker));
  else if (args.length < min) context.findings.mistake(node, `${name} has too few arguments.`, usageOf(marker));
  else if (args.length > max) context.findings.mistake(args[max]!, `${name} has too many arguments.`, usageOf(marker));
  else return true;
  return false;
}

/** One or more class names, or none if any is unusable. */
export function readClassNames(use: MarkerUse, nodes: t.Node[], context: ReadContext): Named[] {
  if (nodes.length === 0) context.findings.mistake(use.node, `${use.name} names no class.`, usageOf(use.marker));
  const names = nodes.map((node) => readString(node, "A class name", context));
  return names.every((name) => name !== undefined) ? names : [];
}

export function oneOrMany(node: t.Node): t.Node[] {
  const inner = unwrap(node);
  return inner.type === "ArrayExpression" ? inner.elements.map((element) => element ?? inner) : [node];
}

/** What follows the class names in `attrFor` and `partial`. */
export function readDecoratorArguments({ name, args }: MarkerUse, context: ReadContext): t.Expression[] {
  return args.slice(1).filter((node): node is t.Expression => {
    if (!/Literal$|^(Array|Object)Expression$/.test(unwrap(node).type)) return true;
    const fix = `To name several classes, use an array: ${name}(["A", "B"], …).`;
    context.findings.mistake(node, `After its first argument, ${name} takes decorators.`, fix);
    return false;
  });
}

export function readForeignDecorator(expression: t.Expression, context: ReadContext): DecoratorUse {
  let root = unwrap(expression);
  while (isCall(root) || isMemberAccess(root)) root = unwrap(isCall(root) ? root.callee : root.object);
  if (root.type !== "Identifier") return { expression };
  return { expression, root: root.name, source: context.bindings.get(root.name)?.import?.source };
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

/** The markers inside something already reported would only repeat that mistake. */
export function dismissMarkersWithin(container: t.Node, { sites }: ReadContext): void {
  for (const [node, { ancestors }] of sites) {
    if (node === container || ancestors.includes(container)) sites.delete(node);
  }
}
