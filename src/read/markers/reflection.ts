/** The markers that make a class's fields available at run time. */
import type { ClassReference, Member } from "../../model/declaration";
import { presentType } from "../../model/types";
import type { Literal } from "../../syntax/made-nodes";
import type { ReadContext } from "../context";
import { readBoolean, readLiteralObject, readOptions, readString } from "../literals";
import type { Marker } from "../marker";
import { readTypeArguments } from "../type-text";

export const reflect: Marker = {
  place: "class",
  example: "@reflect export class User {}",
  arguments: "bare",
  needs: "nothing",
  names: "none",
  repeats: "never",
  onClass({ node }, declaration) {
    declaration.reflect ??= node;
  },
};

export const field: Marker = {
  place: "field",
  example: '@field({ rename: "_id" })',
  arguments: [1, 1],
  needs: "reflect",
  names: "none",
  repeats: "never",
  onMember({ node, args }, member, context) {
    const options = readOptions(args[0], ["skip", "rename", "flatten", "meta"], context);
    member.markers.reflection = {
      node,
      skip: readBoolean(options.skip, "skip", context) ?? false,
      rename: options.rename && readString(options.rename, "rename", context),
      flatten: readBoolean(options.flatten, "flatten", context) ? readFlattenedClass(member, context) : undefined,
      meta: options.meta ? readLiteralObject(options.meta, "meta", context) : new Map<string, Literal>(),
    };
  },
};

function readFlattenedClass(
  { key, keyNode, type, annotation }: Member,
  context: ReadContext,
): ClassReference | undefined {
  const held = presentType(type);
  if (held?.kind === "reference") {
    return { path: held.path, node: held.nameNode, typeArguments: readTypeArguments(held.node, context.source) };
  }
  context.findings.mistake(
    annotation?.node ?? keyNode,
    `${key} cannot be flattened: its type is not a @reflect class.`,
    `Give it one class as its type (${key}: Address) or as its default (${key} = new Address()).`,
  );
  return undefined;
}
