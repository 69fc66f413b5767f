/** The types of `for`, `withoutChecks` and `against`. */
import { declaredChecksOf, nestedParsersOf, ownChecksOf, parsersAmong } from "../../model/checks";
import { CHECK_TYPES } from "../../model/class-facts";
import { storedKeysOfAll } from "../../model/class-tests";
import { mergedClasses, needsStored } from "../../model/conversions";
import type { FamilyClass } from "../../model/family";
import { hasAgainst } from "../../model/generated-members";
import { parsingBases } from "../../model/references";
import { needsContext } from "../../model/roles";
import type { Constraint } from "../../model/rules";
import type { FamilyTypes } from "./family-types";
import type { Printers } from "./printer";
import { block, stringType, unionOf } from "./text";

const FOR_DOC = "/** Parses with its checks, which get this context. */";

export const CHECKS: Printers<"checkedFor" | "withoutChecks" | "against" | "~rule"> = {
  checkedFor: (types, owner) => (owner.isSelf ? [] : [FOR_DOC, `static readonly for: ${forType(types, owner)};`]),

  withoutChecks(types, owner) {
    const { scope, family } = types;
    const held = nestedParsersOf(owner, family)
      .filter(({ classes }) => classes.some(needsContext))
      .filter(({ reference }) => scope.canReach(reference) || scope.isClass(reference))
      .map(({ reference }) => `typeof ${scope.path(reference)}`);
    const own = ownChecksOf(owner).map((check) => `(${checkType(types, check)})`);
    const parts = [
      sides(types, owner),
      scope.idOf(owner.name),
      ...[own, held].map((each) => unionOf([...new Set(each)])),
    ];
    const more = hasAgainst(owner) ? ` & ${againstType(types, owner, "Parsers", false)}` : "";
    return [
      "/** Parses with all its rules but the checks, as a form in the browser has to. */",
      `const withoutChecks: ${scope.helper("WithoutChecks")}<${parts.join(", ")}>${more};`,
    ];
  },

  against: (types, owner) => [
    "/** Parses a patch with the rules on the class run over the stored row, which is not changed. */",
    owner.hasChecks
      ? `const against: ${unchecked(types, owner, "against")};`
      : `function against(current: ${currentType(types, owner, false)}): ${types.scope.helper("Parsers")}<${sides(types, owner)}>;`,
  ],

  // Only generated code calls it. A class that takes a check from this one takes its type from here.
  "~rule"(types) {
    const lines = declaredChecksOf(types.family).map(
      ({ id, check }) => `${stringType(id)}: ${checkType(types, check)};`,
    );
    return lines.length > 0 ? block(`interface ${CHECK_TYPES}`, lines) : [];
  },
};

/** A namespace can export a reserved word only under another name, and then exports nothing else unasked. */
export function forOnSelf(types: FamilyTypes, owner: FamilyClass): string[] {
  if (!owner.hasChecks) return [];
  const bases = parsingBases(owner, types.family).flatMap(({ type }) => type?.() ?? []);
  if (parsersAmong(bases).some((known) => known.identity === known.selfIdentity && needsContext(known))) return [];
  const name = types.scope.own("withChecks");
  return block(`namespace ${owner.name}`, [
    FOR_DOC,
    `const ${name}: ${forType(types, owner)};`,
    `export { ${name} as for };`,
  ]);
}

export const whyUnchecked = ({ name }: FamilyClass, member: string): string =>
  stringType(`${name} has checks: use ${name}.for(context).${member}, or withoutChecks`);

export const unchecked = (types: FamilyTypes, owner: FamilyClass, member: string): string =>
  `${types.scope.helper("Unchecked")}<${whyUnchecked(owner, member)}>`;

const sides = (types: FamilyTypes, owner: FamilyClass): string => `${types.parserInput(owner)}, ${types.parsed(owner)}`;

function forType(types: FamilyTypes, owner: FamilyClass): string {
  const { scope } = types;
  const Class = `typeof ${scope.name(owner.name)}`;
  if (owner.isSelf) return `${scope.helper("ForSelf")}<${Class}.withoutChecks>`;
  const more = hasAgainst(owner) ? ` & ${againstType(types, owner, "LateParsers", true)}` : "";
  return `${scope.helper("For")}<${Class}, ${scope.helper("Checked")}<${sides(types, owner)}>${more}>`;
}

function againstType(types: FamilyTypes, owner: FamilyClass, parsers: string, runsChecks: boolean): string {
  const result = `${types.scope.helper(parsers)}<${sides(types, owner)}>`;
  return `{ against(current: ${currentType(types, owner, runsChecks)}): ${result} }`;
}

function checkType(types: FamilyTypes, { signature }: Constraint): string {
  if ("whole" in signature!) return types.spell(signature.whole);
  const { context, current } = signature!;
  const isSpelt = typeof current === "object" && "text" in current;
  const row = isSpelt
    ? types.spell(current)
    : current && storedType(types, current === "any key" ? undefined : current);
  return `(value: never, context: ${context ? types.spell(context) : "unknown"}${row ? `, current: ${row}` : ""}) => unknown`;
}

/** With no keys, all that self stores. */
function storedType(types: FamilyTypes, keys: string[] | undefined): string {
  const { self, members } = types.family;
  const derived = [...members.values()].filter(({ kind }) => kind === "accessor").map(({ key }) => key);
  const wanted = keys
    ? unionOf([...new Set(keys)].filter((key) => !derived.includes(key)).map(stringType))
    : types.utility("Exclude", `keyof ${types.parsed(self)}`, unionOf(derived.map(stringType)));
  return `${types.scope.helper("Stored")}<${types.parsed(self)}, ${wanted}>`;
}

/** What the rules on the class read, what is merged into, and what the checks ask for. */
function currentType(types: FamilyTypes, owner: FamilyClass, runsChecks: boolean): string {
  const { family, scope } = types;
  const rules = owner.parser!.mergedRules.filter(({ constraints }) => runsChecks || constraints[0]!.key !== "check");
  const steps = owner.patches.get(family.self)!.filter((step) => needsStored(step) || mergedClasses(step).length > 0);
  const keys = storedKeysOfAll(rules, family)?.concat(steps.map(({ target }) => target.key));
  const asked = (runsChecks ? ownChecksOf(owner) : [])
    .filter(({ signature }) => "whole" in signature! || signature!.current)
    .map((check) => `${scope.helper("CurrentOf")}<${checkType(types, check)}>`);
  return ["object", ...(keys?.length === 0 ? [] : [storedType(types, keys)]), ...new Set(asked)].join(" & ");
}
