/** The marker that joins two families. */
import type * as t from "@babel/types";
import type { ClassReference, Member } from "../../model/declaration";
import { isWrittenIn } from "../../model/field-types";
import { once } from "../../model/once";
import { type Reference, typesWithin } from "../../model/types";
import { namePath, unwrap } from "../../syntax/ast";
import type { ReadContext } from "../context";
import { nestedClass } from "../known-classes";
import { readBoolean, readOptions, readString, splitOptions } from "../literals";
import { type Marker, usageOf } from "../marker";
import { oneOrMany } from "../marker-use";
import { readTypeArguments } from "../type-text";
import { ONE_TYPE } from "./reshaping";

export const nestedIn: Marker = {
  place: "field",
  example: '@nestedIn("OrderResponse", LineResponse, Line)',
  arguments: [2, 3],
  needs: "boilermates",
  names: "variant holders",
  namesIn: "first argument",
  repeats: ONE_TYPE,
  onMember({ classes, args }, member, context) {
    const listed = oneOrMany(throughThunk(args[1]!));
    if (listed.length === 0) context.findings.mistake(args[1]!, "nestedIn names no variant.", usageOf(nestedIn));
    const [to, ...others] = listed.flatMap((node) => readClassReference(node, context) ?? []);
    const [[, , self], written] = splitOptions(args);
    const back = self && readClassReference(self, context);
    const options = readOptions(args[2] && written, ["column", "by", "applyTo"], context);
    if (!to) return;
    const held = back && findWritten(back.path, member);
    // Only where the annotation names self is it certain which type arguments are the nested family's.
    const generics = held
      ? { typeArguments: readTypeArguments(held.node, context.source) }
      : { argumentsUnknown: true };
    const variants = [{ ...to, ...generics }, ...others];
    const named = once(() => variants.map((each) => nestedClass(each, context.scopes.followed)));
    member.markers.mappings.push({
      kind: "nested",
      classes,
      to: variants[0]!,
      variants,
      named,
      known() {
        const type = back ? undefined : named()[0]!.type;
        return type?.kind === "reference" ? type.known : undefined;
      },
      back: back && { ...back, ...generics },
      held,
      isColumn: readBoolean(options.column, "column", context) ?? false,
      by: options.by && readString(options.by, "by", context),
      isForChanges: readBoolean(options.applyTo, "applyTo", context) === false,
    });
  },
};

function findWritten(path: string[], { type, annotation }: Member): Reference | undefined {
  return [...typesWithin(type)]
    .filter((each) => each.kind === "reference")
    .find((each) => each.path.join(".") === path.join(".") && annotation && isWrittenIn(each, annotation));
}

/** `Player`, or `() => Player`, which TypeScript demands for a class that is declared further down. */
function readClassReference(argument: t.Node, context: ReadContext): ClassReference | undefined {
  const node = throughThunk(argument);
  const path = namePath(node);
  if (path) return { path, node };
  context.findings.mistake(argument, "nestedIn takes the class itself, by name.", usageOf(nestedIn));
  return undefined;
}

export function throughThunk(argument: t.Node): t.Node {
  const node = unwrap(argument);
  if (node.type !== "ArrowFunctionExpression" || node.params.length > 0) return node;
  const last = node.body.type === "BlockStatement" ? node.body.body.at(-1) : undefined;
  return (last?.type === "ReturnStatement" && last.argument) || node.body;
}
