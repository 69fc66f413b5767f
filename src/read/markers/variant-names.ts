/** `variantNames(Enum)`, `variantNames<typeof Enum>()` and `variantNames<Union>()`. */
import type * as t from "@babel/types";
import { correction, quote } from "../../errors/wording";
import type { Named, NameTable } from "../../model/declaration";
import { alternativesOf, type Reason } from "../../model/types";
import { namePath, typeArgumentsOf, unwrap, walk } from "../../syntax/ast";
import type { ReadContext } from "../context";
import { readEntries, readOptions, readString, readStrings } from "../literals";
import type { Marker } from "../marker";
import { hasArity, takeMarker } from "../marker-use";
import { isShadowed } from "../scope";
import { enumProperties } from "../types/enums";
import { isOwn } from "../types/scope";
import { readType } from "../types/syntax";
import { findValue } from "../types/values";

export const variantNames: Marker = {
  place: "expression",
  example: "const LinkNames = variantNames(Link);",
  arguments: [0, 2],
  needs: "nothing",
  names: "none",
  repeats: "freely",
};

export function readNameTables(context: ReadContext): NameTable[] {
  const tables: NameTable[] = [];
  for (const [reference, { marker, ancestors }] of context.sites) {
    const call = ancestors.at(-1);
    if (marker !== variantNames || call?.type !== "CallExpression" || call.callee !== reference) continue;
    const use = takeMarker(call, context)!;
    const [typeArgument, typedOptions] = typeArgumentsOf(call)?.params ?? [];
    const [min, max] = typeArgument ? [0, typedOptions ? 0 : 1] : [1, 2];
    if (!hasArity(use, min, max, context)) continue;
    const keys = typeArgument
      ? keysOfType(typeArgument, ancestors, context)
      : keysOfEnum(use.args[0]!, ancestors, context);
    if (!keys) continue;
    const entries = applyOptions(keys, typedOptions ?? use.args[min], context);
    tables.push({ call, entries, objectShadowed: isShadowed("Object", ancestors) });
  }
  return tables;
}

/** What a function declares is beyond the reader of types. */
function isAtTopLevel(root: t.Node, ancestors: t.Node[], context: ReadContext): boolean {
  let hidden: t.Node | undefined;
  walk(root, (node) => {
    if (node.type === "Identifier" && isShadowed(node.name, ancestors)) hidden ??= node;
  });
  const problem = "variantNames reads only an enum or a union that is declared at the top level of a file.";
  if (hidden) context.findings.mistake(hidden, problem, "Move it there.");
  return !hidden;
}

function keysOfEnum(name: t.Node, ancestors: t.Node[], context: ReadContext): Named[] | undefined {
  if (!isAtTopLevel(name, ancestors, context)) return undefined;
  const found = findValue(namePath(name), context.scopes.followed);
  const members = "scope" in found && found.rest.length === 0 ? enumProperties(found) : undefined;
  if (members) {
    return members.map(({ key, type }) => ({
      name: key,
      node: "scope" in found && isOwn(found.scope) ? type.node : name,
    }));
  }
  if ("problem" in found && typeof found.problem === "object") reportUnread(name, found.problem, context);
  else {
    context.findings.mistake(
      name,
      "This is not an enum.",
      "For a union of string literals, write variantNames<Status>().",
    );
  }
  return undefined;
}

function reportUnread(node: t.Node, { text, fix }: Reason, { findings }: ReadContext): void {
  findings.mistake(
    node,
    `variantNames cannot read this: ${text}.`,
    fix || "Call it in the file that declares it, and export the result.",
  );
}

function keysOfType(type: t.Node, ancestors: t.Node[], context: ReadContext): Named[] | undefined {
  const whole = unwrap(type);
  if (whole.type === "TSTypeQuery") return keysOfEnum(whole.exprName, ancestors, context);
  if (!isAtTopLevel(whole, ancestors, context)) return undefined;
  const own = new Set(alternativesOf(readType(whole, context.scopes.own)).map(({ node }) => node));
  const keys = new Map<string, Named>();
  for (const each of alternativesOf(readType(whole, context.scopes.followed))) {
    // An enum's member has its name as its node.
    const isEnum = each.kind === "literal" && each.node.type === "Identifier";
    const node = own.has(each.node) && !isEnum ? each.node : whole;
    if (each.kind === "literal" && typeof each.value === "string" && !isEnum) {
      keys.set(each.value, { name: each.value, node });
      continue;
    }
    const fix = isEnum
      ? "For an enum, write variantNames(Link) or variantNames<typeof Link>()."
      : 'Write a union such as "a" | "b".';
    if ("why" in each && each.why?.cause) reportUnread(node, each.why, context);
    else context.findings.mistake(node, "variantNames needs a union of string literals here.", fix);
    return undefined;
  }
  return [...keys.values()];
}

function applyOptions(keys: Named[], node: t.Node | undefined, context: ReadContext): NameTable["entries"] {
  const { findings } = context;
  const options = readOptions(node, ["rename", "skip"], context);
  const skipped = readStrings(options.skip, "skip", context);
  const renames = options.rename ? readEntries(options.rename, "rename", context) : [];
  const known = keys.map(({ name }) => name);
  for (const { name, node } of [...skipped, ...renames.map(({ key }) => key)]) {
    if (!known.includes(name)) {
      findings.mistake(node, `There is no variant ${quote(name)}.`, correction({ name, node }, known));
    }
  }

  const entries: NameTable["entries"] = [];
  const taken = new Map<string, t.Node>();
  for (const key of keys) {
    const rename = renames.find((entry) => entry.key.name === key.name);
    const skip = skipped.find(({ name }) => name === key.name);
    if (skip && rename) {
      findings.mistake(skip.node, `${quote(key.name)} is both skipped and renamed.`, "Keep one.", rename.key.node);
    }
    if (skip) continue;
    const { name, node } = (rename && readString(rename.value, "The new name", context)) ?? key;
    if (taken.has(name)) {
      findings.mistake(node, `Two variants are named ${quote(name)}.`, "Rename one.", taken.get(name));
    }
    if (key.name === "VARIANTS") {
      findings.mistake(key.node, "VARIANTS collides with the generated list.", "Rename or skip it.");
    }
    taken.set(name, node);
    entries.push({ key: key.name, name });
  }
  return entries;
}
