/** Hands each marker on a class or a member to its own reader. */
import type * as t from "@babel/types";
import type { ClassDeclaration, DecoratorUse, Member, WrittenMarker } from "../model/declaration";
import type { ReadContext } from "./context";
import type { MarkerUse } from "./marker";
import { markerIn, readArguments, readForeignDecorator, reportMisplaced, takeMarker } from "./marker-use";

export function applyClassMarkers(
  declaration: ClassDeclaration,
  expressions: t.Expression[],
  context: ReadContext,
): void {
  for (const expression of expressions) {
    const name = markerIn(expression, context);
    if (!name) declaration.decorators.push(readForeignDecorator(expression, context));
    const use = takeMarker(expression, context);
    if (use && !("onClass" in use.marker)) reportMisplaced(use, "on a class", context);
    if (use && "onClass" in use.marker && readArguments(use, context)) {
      use.marker.onClass(use, declaration, context);
      declaration.markers.push(written(use));
    }
    // A malformed one still counts, or every other marker would be reported for lacking it.
    if (name === "boilermates") declaration.boilermates ??= expression;
  }
}

/** Returns the other people's decorators among the expressions, in source order. */
export function applyMemberMarkers(member: Member, expressions: t.Expression[], context: ReadContext): DecoratorUse[] {
  const decorators: DecoratorUse[] = [];
  for (const expression of expressions) {
    if (!markerIn(expression, context)) decorators.push(readForeignDecorator(expression, context));
    const use = takeMarker(expression, context);
    if (!use) continue;
    const { marker } = use;
    if (
      !("onMember" in marker) ||
      (marker.place.endsWith("field") && member.kind !== "field" && !member.pickedGetter)
    ) {
      reportMisplaced(use, `on ${MEMBER_KINDS[member.kind]}`, context);
    } else if (readArguments(use, context)) {
      marker.onMember(use, member, context, decorators);
      member.markers.all.push(written(use));
    }
  }
  return decorators;
}

const MEMBER_KINDS = { field: "a field", accessor: "an accessor", method: "a method", arrow: "a function field" };

function written({ name, node, classes, marker }: MarkerUse): WrittenMarker {
  return { name, node, classes, rules: marker };
}
