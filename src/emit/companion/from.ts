/** The overloads of `from`, in the order that gives the right completions and the right error. */
import { requiredSteps } from "../../model/conversions";
import type { Conversion, FamilyClass } from "../../model/family";
import { intoName } from "../../model/names";
import { restParameter, restType } from "./converters";
import type { Printers } from "./printer";
import { block, extending, propertyName, unionOf } from "./text";

export const FROM: Printers<"from" | "Row"> = {
  from(types, owner, { conversions }) {
    const overload = (parameters: string, generics = types.functionTypeParameters): string =>
      `function from${generics}(${parameters}): ${types.instance(owner)};`;
    const sourceOf = ({ source, row }: Conversion): string =>
      row ? types.member(owner, "Row") : types.instance(source);
    const withRest = conversions.filter(({ missing }) => missing.length > 0);
    const complete = unionOf(conversions.filter((each) => requiredSteps(each).length === 0).map(sourceOf));
    const exact = [
      ...withRest.map((each) => overload(`source: ${sourceOf(each)}${restParameter(types, each)}`)),
      "/** Converts a class that has all it needs. `index` is ignored: it lets this be passed to `map`. */",
      overload(`source: ${complete}, index?: number`),
    ];
    // The type arguments of a generic family could not be inferred through `Source`.
    if (withRest.length === 0 || types.typeParameters) return exact;

    // An editor completes from the first overload, and TypeScript reports the last that has the right number of arguments.
    // So one that picks `rest` by the source stands in both places. The exact ones serve calls that it cannot resolve.
    const source = types.scope.own("Source");
    const rest = withRest
      .map((each) => `[${source}] extends [${sourceOf(each)}] ? ${restType(types, each)} : `)
      .join("");
    const bySource = overload(
      `source: ${source}, rest: ${rest}never`,
      `<${source} extends ${unionOf(conversions.map(sourceOf))}>`,
    );
    // Where the function is passed as a callback, TypeScript infers from the very last.
    return [bySource, ...exact, bySource, overload(`source: ${complete}`)];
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
