/** The markers on one member. */
import type * as t from "@babel/types";
import { namePath, unwrap } from "./ast";
import type { ClassReference, DecoratorUse, Literal, Member, Placement } from "../model/declaration";
import type { ReadContext } from "./context";
import { readBoolean, readLiteralObject, readOptions } from "./literals";
import { readComputed, readMapIn, readNestedIn } from "./mappings";
import { MARKERS } from "./marker-catalogue";
import {
  hasArity,
  markerIn,
  type MarkerUse,
  readAttrFor,
  readClassNames,
  readForeignDecorator,
  readString,
  readTargets,
  reportMisplaced,
  takeMarker,
} from "./marker-use";
import { alternativesOf, presentType, readTypeArguments } from "./types";

/** Records the markers among the expressions, and returns the other people's decorators in source order. */
export function readMemberMarkers(member: Member, expressions: t.Expression[], context: ReadContext): DecoratorUse[] {
  return expressions.flatMap((expression) => {
    if (!markerIn(expression, context)) return [readForeignDecorator(expression, context)];
    const use = takeMarker(expression, context);
    if (!use || !suits(use, member, context)) return [];
    member.markers.all.push({ name: use.marker, node: use.node });
    if (use.marker === "attrFor") return readAttrFor(use, context);
    record(use, member, context);
    return [];
  });
}

function suits(use: MarkerUse, member: Member, context: ReadContext): boolean {
  const { place } = MARKERS[use.marker];
  if (place === "member" || place === "class or member" || (place === "field" && member.kind === "field")) return true;
  const where = { field: "a field", accessor: "an accessor", method: "a method", arrow: "a function field" };
  reportMisplaced(use, `on ${where[member.kind]}`, context);
  return false;
}

function record(use: MarkerUse, member: Member, context: ReadContext): void {
  const { markers } = member;
  switch (use.marker) {
    case "onlyInSelf":
      place(member, { marker: use.marker, classes: [], node: use.node });
      break;
    case "onlyIn":
    case "notIn": {
      const classes = readClassNames(use, use.args, context);
      if (classes) place(member, { marker: use.marker, classes, node: use.node });
      else member.markers.unreadable = true;
      break;
    }
    case "optionalIn":
    case "requiredIn":
      markers[use.marker].push(...(readClassNames(use, use.args, context) ?? []));
      break;
    case "renameIn": {
      if (!hasArity(use, 2, 2, context)) break;
      const [classes, key] = [readTargets(use, context), readString(use.args[1]!, "The new key", context)];
      if (classes && key) markers.renames.push({ classes, key });
      break;
    }
    case "mapIn":
    case "nestedIn": {
      const mapping = use.marker === "mapIn" ? readMapIn(use, context) : readNestedIn(use, member, context);
      if (mapping) markers.mappings.push(mapping);
      break;
    }
    case "computed":
      markers.computed = readComputed(use, context);
      break;
    case "field":
      if (hasArity(use, 1, 1, context)) readFieldOptions(use, member, context);
      break;
  }
}

/** The same marker on a getter and on its setter says one thing, not two. */
function place({ markers: { placements } }: Member, placement: Placement): void {
  const meaning = ({ marker, classes }: Placement): string =>
    JSON.stringify([marker, classes.map(({ name }) => name).sort()]);
  if (!placements.some((other) => meaning(other) === meaning(placement))) placements.push(placement);
}

function readFieldOptions(use: MarkerUse, member: Member, context: ReadContext): void {
  const options = readOptions(use.args[0], ["skip", "rename", "flatten", "meta"], context);
  const flattens = readBoolean(options.flatten, "flatten", context);
  member.markers.reflection = {
    node: use.node,
    skip: readBoolean(options.skip, "skip", context) ?? false,
    rename: options.rename && readString(options.rename, "rename", context),
    flatten: flattens ? readFlattenedClass(member, context) : undefined,
    nullable: member.type !== undefined && alternativesOf(member.type.node).length > 1,
    meta: options.meta ? readLiteralObject(options.meta, "meta", context) : new Map<string, Literal>(),
  };
}

/** From the annotation or, where there is none, from a default of the form `new Address()`. */
function readFlattenedClass(member: Member, context: ReadContext): ClassReference | undefined {
  const holder = member.type ? presentType(member.type.node) : member.initialiser && unwrap(member.initialiser);
  const node = holder?.type === "TSTypeReference" ? holder.typeName : holder?.type === "NewExpression" && holder.callee;
  const path = node && namePath(node);
  if (node && path) return { path, node, typeArguments: readTypeArguments(holder, context.source) };
  context.findings.mistake(
    member.type?.node ?? member.keyNode,
    `${member.key} cannot be flattened: its type is not a @reflect class.`,
    `Give it one class as its type (${member.key}: Address) or as its default (${member.key} = new Address()).`,
  );
  return undefined;
}
