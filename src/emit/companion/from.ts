/** The overloads of `from`. */
import { requiredSteps } from "../../model/conversions";
import type { Conversion, FamilyClass } from "../../model/family";
import { intoName } from "../../model/generated-members";
import type { FamilyTypes } from "./family-types";
import { type Chooser, forBlame, forCompletion, restBy, restIsNeeded, withRest } from "./hints";
import type { Printers } from "./printer";
import { restParameter } from "./rest";
import { block, extending, propertyName, unionOf } from "./text";

export const FROM: Printers<"from" | "Row"> = {
  from(types, owner, { conversions }) {
    const complete = conversions.filter((each) => requiredSteps(each).length === 0);
    const exact = withRest(conversions).map((each) =>
      overload(types, owner, `source: ${sourceOf(types, each)}${restParameter(types, each)}`),
    );
    return [
      ...(exact.length > 1 ? forCompletion(bySource(types, owner, conversions)) : []),
      ...exact,
      // TypeScript infers from the last overload when the function is passed as a callback.
      "/** Converts a class that has all it needs. `index` is ignored: it lets this be passed to `map`. */",
      overload(types, owner, `source: ${unionOf(complete.map((each) => sourceOf(types, each)))}, index?: number`),
    ];
  },

  Row(types, owner, { conversion }) {
    const { self } = types.family;
    const { needs, needsInstance } = conversion.row!;
    const asDeclared = [...needs].filter(([, nested]) => !nested).map(([member]) => member);
    const bases = needsInstance ? [types.instance(self)] : asDeclared.length > 0 ? [types.pick(self, asDeclared)] : [];
    const nested = [...needs].flatMap(([member, variant]) => {
      if (!variant || needsInstance) return [];
      return [
        `${propertyName(member.key)}${member.optional ? "?" : ""}: ${types.nestedSource(owner.fields.get(member)!, variant)};`,
      ];
    });
    return [
      "/** What `from` needs of a plain row. */",
      ...block(`interface Row${types.typeParameters}${extending(bases)}`, [...nested, notAVariant(owner)]),
    ];
  },
};

/** Every other variant has this converter. */
const notAVariant = ({ name }: FamilyClass): string => `${intoName(name)}?: never;`;

/** The overloads that TypeScript is to blame, with one argument and with two. */
export function fromErrors(types: FamilyTypes, owner: FamilyClass, conversions: Conversion[]): string[] {
  const rows = conversions.filter((each) => each.row && requiredSteps(each).length === 0);
  const alone = [...rows.map((each) => sourceOf(types, each)), ...restIsNeeded(types, conversions)];
  return [
    // TypeScript 5 lists all the overloads that it tried if they are three at most. With `index`, this is one more.
    ...(alone.length > 0 ? [overload(types, owner, `source: ${unionOf(alone)}, index?: number`)] : []),
    ...(withRest(conversions).length > 0 ? [forBlame(types, bySource(types, owner, conversions))] : []),
  ];
}

function overload(types: FamilyTypes, owner: FamilyClass, parameters: string): string {
  return `function from${types.functionTypeParameters}(${parameters}): ${types.instance(owner)};`;
}

function bySource(types: FamilyTypes, owner: FamilyClass, conversions: Conversion[]): Chooser {
  const given = types.scope.own("Source");
  // A generic family's type arguments could not be inferred through `Source`, so each branch infers its own.
  const applied = (spell: (name: string) => string): string => {
    const names = types.family.declaration.typeParameters.map(({ name }) => spell(name));
    return names.length > 0 ? `<${names.join(", ")}>` : "";
  };
  const [anything, inferred] = [applied(() => "any"), applied((name) => `infer ${name}`)];
  const sources = unionOf(conversions.map((each) => sourceOf(types, each, anything)));
  const rest = restBy(types, given, withRest(conversions), (each) => sourceOf(types, each, inferred));
  const result = types.scope.name(owner.name) + anything;
  return {
    given,
    constraint: sources,
    parameters: `source: ${given}, rest: ${rest}`,
    print: (typeParameter, parameters) => `function from<${typeParameter}>(${parameters}): ${result};`,
  };
}

function sourceOf(
  types: FamilyTypes,
  { source, target, row }: Conversion,
  typeArguments = types.typeArguments,
): string {
  return (row ? `${types.scope.name(target.name)}.Row` : types.scope.name(source.name)) + typeArguments;
}
