/** `variantNames(Enum)`, `variantNames<typeof Enum>()` and `variantNames<Union>()`. */
import type * as t from "@babel/types";
import { enumMembersOf, keyValue, namePath, stringValue, typeArgumentsOf, unwrap } from "../ast";
import { correction, quote } from "../../errors/wording";
import type { Named, NameTable } from "../../model/declaration";
import type { ReadContext } from "../context";
import { readEntries, readOptions, readString, readStrings } from "../literals";
import { hasArity, takeMarker } from "../marker-use";
import type { Marker } from "../marker";
import { isShadowed } from "../scope";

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

function declarationsOf(name: t.Node, ancestors: t.Node[], context: ReadContext): t.Node[] | undefined {
  const path = namePath(name);
  const binding = path?.length === 1 && !isShadowed(path[0]!, ancestors) ? context.bindings.get(path[0]!) : undefined;
  if (binding && !binding.import) return binding.declarations;
  context.findings.mistake(
    name,
    "variantNames reads only an enum or a union that is declared at the top level of this file.",
    "Call it in the file that declares it, and export the result.",
  );
  return undefined;
}

function keysOfEnum(name: t.Node, ancestors: t.Node[], context: ReadContext): Named[] | undefined {
  const enums = declarationsOf(name, ancestors, context)?.filter((node) => node.type === "TSEnumDeclaration");
  if (enums?.length === 0) {
    context.findings.mistake(
      name,
      "This is not an enum.",
      "For a union of string literals, write variantNames<Status>().",
    );
    return undefined;
  }
  return enums?.flatMap(enumMembersOf).map(({ id }) => ({ name: keyValue(id, false)!, node: id }));
}

function keysOfType(type: t.Node, ancestors: t.Node[], context: ReadContext): Named[] | undefined {
  const whole = unwrap(type);
  if (whole.type === "TSTypeQuery") return keysOfEnum(whole.exprName, ancestors, context);
  const keys = new Map<string, Named>();
  const seen = new Set<t.Node>();
  const collect = (node: t.Node, scopes: t.Node[]): boolean => {
    const name = stringValue(node);
    if (name !== undefined) {
      keys.set(name, { name, node });
      return true;
    }
    const declarations = node.type === "TSTypeReference" ? declarationsOf(node.typeName, scopes, context) : [];
    const alias = declarations?.find((each) => each.type === "TSTypeAliasDeclaration");
    if (alias) {
      if (seen.has(alias)) return true;
      seen.add(alias);
      return alternativesOf(alias.typeAnnotation).every((each) => collect(each, []));
    }
    if (declarations) {
      const isEnum = declarations.some((each) => each.type === "TSEnumDeclaration");
      const fix = isEnum
        ? "For an enum, write variantNames(Link) or variantNames<typeof Link>()."
        : 'Write a union such as "a" | "b".';
      context.findings.mistake(node, "variantNames needs a union of string literals here.", fix);
    }
    return false;
  };
  return alternativesOf(whole).every((each) => collect(each, ancestors)) ? [...keys.values()] : undefined;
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

function alternativesOf(type: t.Node): t.Node[] {
  const inner = unwrap(type);
  return inner.type === "TSUnionType" ? inner.types.flatMap(alternativesOf) : [inner];
}
