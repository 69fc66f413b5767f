/** The types of `of`, `from` and `into…`. */
import { positionalSteps } from "../../model/conversions";
import type { FamilyClass, Field, Step } from "../../model/family";
import { nameAllocator, variableNameFor } from "../../syntax/names";
import type { FamilyTypes } from "./family-types";
import { propertyLine } from "./members";
import type { Printers } from "./printer";
import { restParameter } from "./rest";
import { block, docComment, extending } from "./text";

export const CONVERTERS: Printers<"Init" | "of" | "intoClass" | "intoClassDefaults" | "into"> = {
  Init(types, owner) {
    const fields = [...owner.fields.values()];
    const required = fields.filter((field) => !field.builtBy && field.required);
    const omittable = fields.filter((field) => !field.builtBy && !field.required);
    const bases = [
      ...(required.length > 0 ? [types.pick(owner, required)] : []),
      ...(omittable.length > 0 ? [`${types.scope.helper("Omittable")}<${types.pick(owner, omittable)}>`] : []),
    ];
    const nested = fields.filter(({ builtBy }) => builtBy).map((field) => nestedInit(types, field));
    return block(`interface Init${types.typeParameters}${extending(bases)}`, nested);
  },

  of: (types, owner, { needsArgument }) => [
    ...docComment(
      "Builds an instance from the declared fields of any object. Other keys are ignored, and values are not validated.\n" +
        "It maps nothing: `mapIn`, `renameIn` and `computed` do not run. To convert an entity or a row, use `from`.",
    ),
    `function of${types.functionTypeParameters}(init${needsArgument ? "" : "?"}: ${types.member(owner, "Init")}): ${types.instance(owner)};`,
  ],

  intoClass: (types, _owner, { name, conversion: { target, missing } }) => [
    `${name}(${parameters(types, target, missing)}): ${types.instance(target)};`,
  ],

  intoClassDefaults: (types, _owner, { name, conversion }) => [
    `${name}(${parameters(types, conversion.target, positionalSteps(conversion))}): ${types.instance(conversion.target)};`,
  ],

  into: (types, owner) =>
    [...owner.conversions].map(
      ([target, conversion]) =>
        `into(target: typeof ${types.scope.name(target.name)}${restParameter(types, conversion)}): ${types.instance(target)};`,
    ),
};

function nestedInit(types: FamilyTypes, field: Field): string {
  const type = types.nestedInit(field, field.builtBy!);
  return propertyLine(field.member, field.key, !field.required, field.required ? type : `${type} | undefined`);
}

function parameters(types: FamilyTypes, target: FamilyClass, steps: Step[]): string {
  const allocate = nameAllocator();
  return steps
    .map((step) => `${allocate(variableNameFor(step.target.key))}: ${types.field(target, step.target)}`)
    .join(", ");
}
