/** The markers that declare a variant by what it is for. */
import type * as t from "@babel/types";
import { correction, quote } from "../../errors/wording";
import type { ClassDeclaration, ListedKey } from "../../model/declaration";
import type { Role, RoleDeclaration } from "../../model/roles";
import type { ReadContext } from "../context";
import { readBoolean, readChoice, readOptions, readString, splitOptions } from "../literals";
import type { Marker } from "../marker";
import { ROLE_OPTIONS, type RoleOptions } from "../role-options";
import { addPick } from "./placement";

function role(kind: Role, example: string): Marker {
  return {
    place: "class",
    example,
    arguments: [1, Infinity],
    needs: "nothing",
    names: "none",
    repeats: "freely",
    onClass({ node, args }, declaration, context) {
      const [listed, written] = splitOptions(args.slice(1));
      const name = readString(args[0]!, "A variant name", context);
      const { keys, fromJSON, unknownKeys, coerce, missing, classValidator } = readRoleOptions(kind, written, context);
      const rest = {
        keys: listed.flatMap((key) => readString(key, "A key", context) ?? []),
        keyCase: keys === "as-declared" ? undefined : keys,
        fromJSON: fromJSON ?? false,
        options: {
          rejectsUnknownKeys: unknownKeys === "reject",
          coerces: coerce ?? false,
          rejectsMissing: missing === "reject",
          keepsClassValidator: classValidator ?? false,
        },
      };
      declaration.roleMarker ??= node;
      if (!name) return;
      declaration.roles.push({ kind, name, ...rest });
      declaration.variants.push(name);
    },
  };
}

/** What a role does not say, the project's settings may. */
function readRoleOptions(kind: Role, written: t.Node | undefined, context: ReadContext): RoleOptions {
  const keys = (Object.keys(ROLE_OPTIONS) as (keyof RoleOptions)[]).filter((key) =>
    ROLE_OPTIONS[key].roles.includes(kind),
  );
  const given = readOptions(written, keys, context);
  const read = (key: keyof RoleOptions): string | boolean | undefined =>
    key === "keys" || key === "unknownKeys" || key === "missing"
      ? readChoice(given[key], key, ROLE_OPTIONS[key].values, context)
      : readBoolean(given[key], key, context);
  return Object.fromEntries(keys.map((key) => [key, read(key) ?? context.settings?.roles?.[key]]));
}

export const input = role("input", '@input("Signup", "email", "name")');
export const patch = role("patch", '@patch("UserPatch", "...Signup")');
export const view = role("view", '@view("UserPublic", "id", "name")');

/** Once all the class's markers are read, since a list may take in one that is declared after it. */
export function pickForRoles(declaration: ClassDeclaration, { findings }: ReadContext): void {
  const { roles, members } = declaration;
  const isKey = (name: string): boolean =>
    members.some(({ key }) => key === name) ||
    declaration.inherited.some(({ keys }) => keys.some((key) => key.name === name)) ||
    (declaration.hasBase && declaration.inheritanceAt("followed").fields.has(name));
  for (const key of roles.flatMap(({ keys }) => keys)) {
    // A field's own key may end so.
    key.isOptional = key.name.endsWith("?") && !key.name.startsWith("...") && !isKey(key.name);
    if (key.isOptional) key.name = key.name.slice(0, -1);
  }
  const keysOf = (own: RoleDeclaration, around: RoleDeclaration[]): ListedKey[] =>
    own.keys.flatMap((key) => {
      if (!key.name.startsWith("...")) return [key];
      const other = roles.find(({ name }) => `...${name.name}` === key.name);
      if (!other) {
        const known = roles.filter((each) => each !== own).map(({ name }) => `...${name.name}`);
        findings.mistake(
          key.node,
          `${declaration.name} has no variant ${quote(key.name.slice(3))}.`,
          correction(key, known),
        );
      } else if (around.includes(other)) {
        findings.mistake(key.node, `The list of ${other.name.name} takes itself in.`, "List the keys in one of them.");
      } else {
        // A key that comes twice by way of a list is no mistake.
        const taken = keysOf(other, [...around, other]).filter(
          ({ name }) => !own.keys.some((each) => each.name === name),
        );
        return taken.map((each) => ({
          ...each,
          via: [{ name: other.name.name, node: key.node }, ...(each.via ?? [])],
        }));
      }
      return [];
    });
  for (const each of roles) {
    const keys = keysOf(each, [each]);
    addPick(
      declaration,
      [each.name],
      keys.filter((key, at) => !key.via || keys.findIndex(({ name }) => name === key.name) === at),
    );
    if (each.kind === "patch") declaration.partials.push({ classes: [each.name], decorators: [] });
  }
}
