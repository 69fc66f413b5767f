/** The markers that declare a family. */
import { readBoolean, readOptions, readString, readStrings, splitOptions } from "../literals";
import { type Marker, usageOf } from "../marker";
import { oneOrMany, onlyMarkers, readDecoratorArguments } from "../marker-use";

export const boilermates: Marker = {
  place: "class",
  example: '@boilermates("OrderRequest") export class Order {}',
  arguments: [0, Infinity],
  needs: "nothing",
  names: "none",
  repeats: "never",
  onClass({ node, args }, declaration, context) {
    const [names, written] = splitOptions(args);
    if (names.length === 0) context.findings.mistake(node, "boilermates names no variant.", usageOf(boilermates));
    const options = readOptions(written, ["setters", "selfOnly", "structural"], context);
    declaration.boilermates ??= node;
    declaration.variants.push(...names.flatMap((name) => readString(name, "A variant name", context) ?? []));
    declaration.setters = readBoolean(options.setters, "setters", context);
    declaration.structural = readBoolean(options.structural, "structural", context) ?? false;
    if (declaration.structural && declaration.setters) {
      context.findings.mistake(options.setters!, "A structural family has no setters.", "Remove setters: true.");
    }
    declaration.selfOnly = readStrings(options.selfOnly, "selfOnly", context).map(({ name }) => name);
  },
};

export const partial: Marker = {
  place: "class",
  example: '@partial("OrderPatch")',
  arguments: [1, Infinity],
  needs: "boilermates",
  names: "variants",
  namesIn: "first argument",
  repeats: { problem: (_self, name) => `${name} is made partial twice.` },
  onClass(use, declaration, context) {
    declaration.partials.push({ classes: use.classes, decorators: readDecoratorArguments(use, context) });
  },
};

export const inherited: Marker = {
  place: "class",
  example: '@inherited("createdAt")',
  arguments: [1, Infinity],
  needs: "nothing",
  names: "none",
  repeats: "freely",
  onClass({ args }, declaration, context) {
    const keys = oneOrMany(args[0]!).flatMap((node) => readString(node, "The key", context) ?? []);
    declaration.inherited.push({ keys, markers: onlyMarkers(args.slice(1), context) });
  },
};
