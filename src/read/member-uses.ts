/** Fills in `uses` and `fluent`. Members are read together, since one may return `this` by way of another. */
import type * as t from "@babel/types";
import type { ClassDeclaration, Member, ThisUses } from "../model/declaration";
import { setterName } from "../model/fields";
import { isFunction, unwrap, walk } from "../syntax/ast";
import { readFluentSignature } from "./fluent-signature";
import { classifyThisSites, findThisSites, type ReturnsThis, type ThisSites } from "./this-uses";

/** Returns what the constructor uses. */
export function readMemberUses(
  declaration: ClassDeclaration,
  constructor: t.Node | undefined,
  source: string,
): ThisUses {
  const { members, statics } = declaration;
  const privateNames = new Set([...members.map(({ key }) => key), ...statics.map(({ name }) => name)]);
  const declared = new Map(members.map((member) => [member.key, member]));
  const fluent = new Map<string, "this" | "mixed">();
  const returnsThis: ReturnsThis = (key) => {
    if (!declared.has(key)) return isGeneratedSetter(key) ? "call" : undefined;
    return fluent.has(key) ? (declared.get(key)!.kind === "accessor" ? "get" : "call") : undefined;
  };
  const keys = members.flatMap(({ key, markers }) => [
    key,
    ...markers.overrides.flatMap((each) => each.key?.name ?? []),
  ]);
  let setters: Set<string> | undefined;
  const isGeneratedSetter = (key: string): boolean =>
    !declared.has(key) &&
    key.startsWith("set") &&
    (setters ??= new Set(["setField", ...keys.map(setterName)])).has(key);
  const returnsOnlyThis = (key: string | undefined): boolean =>
    key === undefined || isGeneratedSetter(key) || fluent.get(key) === "this";

  const bodies: { member: Member; root: t.Node; sites: ThisSites }[] = [];
  for (const member of members) {
    for (const root of codeOf(member)) {
      const sites = findThisSites(root, member.kind !== "field", privateNames);
      if (sites.paths.length > 0 || sites.foreignPrivate) bodies.push({ member, root, sites });
    }
  }
  let changed: boolean;
  do {
    changed = false;
    for (const { member } of bodies) member.uses = { members: [] };
    for (const { member, root, sites } of bodies) {
      const returned = new Map<t.Node, string | undefined>();
      const uses = classifyThisSites(sites, member.kind !== "field", returnsThis, returned);
      member.uses = {
        members: [...member.uses.members, ...uses.members],
        escape: member.uses.escape ?? uses.escape,
        foreignPrivate: member.uses.foreignPrivate ?? uses.foreignPrivate,
      };
      if (returned.size === 0 || fluent.get(member.key) === "this") continue;
      const always = alwaysReturns(
        root as t.Function,
        (node) => returned.has(node) && returnsOnlyThis(returned.get(node)),
      );
      changed ||= always || !fluent.has(member.key);
      fluent.set(member.key, always ? "this" : "mixed");
    }
  } while (changed);

  for (const member of members) member.fluent = readFluentSignature(member, fluent.get(member.key), source);
  if (!constructor) return { members: [] };
  return classifyThisSites(findThisSites(constructor, true, privateNames), true, returnsThis, new Map());
}

function codeOf({ kind, initialiser, parts }: Member): t.Node[] {
  if (kind === "method" || kind === "accessor") return parts.map(({ node }) => node).filter(isFunction);
  return initialiser ? [kind === "arrow" ? unwrap(initialiser) : initialiser] : [];
}

function alwaysReturns(code: t.Function, isThis: (node: t.Node) => boolean): boolean {
  if (code.async) return false;
  if (code.body.type !== "BlockStatement") return isThis(unwrap(code.body));
  const last = code.body.body.at(-1)?.type;
  let always = last === "ReturnStatement" || last === "ThrowStatement";
  walk(code.body, (node) => {
    if (node.type === "ReturnStatement") always &&= !!node.argument && isThis(unwrap(node.argument));
    return !isFunction(node);
  });
  return always;
}
