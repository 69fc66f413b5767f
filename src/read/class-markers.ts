/** The markers on a class. */
import type * as t from "@babel/types";
import { unwrap } from "./ast";
import type { ClassDeclaration, Named } from "../model/declaration";
import type { ReadContext } from "./context";
import { readBoolean, readOptions, readStrings } from "./literals";
import { usageOf } from "./marker-catalogue";
import {
  hasArity,
  markerIn,
  type MarkerUse,
  onlyMarkers,
  readAttrFor,
  readDecoratorArguments,
  readForeignDecorator,
  readString,
  readTargets,
  reportMisplaced,
  takeMarker,
} from "./marker-use";

export interface InheritedField {
  key: Named;
  markers: t.Expression[];
}

/** Records the markers on the declaration, and returns the fields that `inherited` names. */
export function readClassMarkers(
  declaration: ClassDeclaration,
  expressions: t.Expression[],
  context: ReadContext,
): InheritedField[] {
  const inherited: InheritedField[] = [];
  for (const expression of expressions) {
    const marker = markerIn(expression, context);
    if (!marker) declaration.decorators.push(readForeignDecorator(expression, context));
    const use = takeMarker(expression, context);
    if (marker === "boilermates" || marker === "reflect") {
      const first = declaration[marker];
      if (use && first) context.findings.mistake(use.node, `${marker} is given twice.`, "Merge the two.", first);
      declaration[marker] ??= use?.node ?? expression;
    }
    if (!use || use.marker === "reflect") continue;

    if (use.marker === "boilermates") {
      readVariants(use, declaration, context);
    } else if (use.marker === "attrFor") {
      declaration.decorators.push(...readAttrFor(use, context));
    } else if (use.marker === "partial") {
      const classes = hasArity(use, 1, Infinity, context) ? readTargets(use, context) : undefined;
      if (classes) declaration.partials.push({ classes, decorators: readDecoratorArguments(use, context) });
    } else if (use.marker === "inherited") {
      const key = hasArity(use, 1, Infinity, context) ? readString(use.args[0]!, "The key", context) : undefined;
      if (key) inherited.push({ key, markers: onlyMarkers(use.args.slice(1), context) });
    } else {
      reportMisplaced(use, "on a class", context);
    }
  }
  return inherited;
}

function readVariants(use: MarkerUse, declaration: ClassDeclaration, context: ReadContext): void {
  const last = use.args.at(-1);
  const hasOptions = last !== undefined && unwrap(last).type === "ObjectExpression";
  const names = hasOptions ? use.args.slice(0, -1) : use.args;
  if (names.length === 0) context.findings.mistake(use.node, "boilermates names no variant.", usageOf(use.marker));
  declaration.variants.push(...names.flatMap((node) => readString(node, "A variant name", context) ?? []));
  const options = readOptions(hasOptions ? last : undefined, ["setters", "selfOnly"], context);
  declaration.setters = readBoolean(options.setters, "setters", context) ?? true;
  declaration.selfOnly = readStrings(options.selfOnly, "selfOnly", context).map(({ name }) => name);
}
