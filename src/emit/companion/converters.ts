/** The types of `of`, `from` and `into…`. */
import { requiredSteps } from "../../model/conversions";
import type { Conversion, FamilyClass, Field, Step } from "../../model/family";
import { nameAllocator, variableNameFor } from "../../model/names";
import type { FamilyTypes } from "./family-types";
import { type Chooser, forBlame, forCompletion, restBy, restIsNeeded, withRest } from "./hints";
import { propertyLine } from "./members";
import type { Printers } from "./printer";
import { restParameter } from "./rest";
import { block, docComment, extending, unionOf } from "./text";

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
    `${name}(${parameters(types, conversion.target, requiredSteps(conversion))}): ${types.instance(conversion.target)};`,
  ],

  into: (types, owner) => [
    ...(withRest(owner.conversions.values()).length > 1 ? forCompletion(byTarget(types, owner)) : []),
    ...[...owner.conversions].map(
      ([target, conversion]) =>
        `into(target: typeof ${types.scope.name(target.name)}${restParameter(types, conversion)}): ${types.instance(target)};`,
    ),
  ],
};

/** The overloads that TypeScript is to blame, with two arguments and with one. */
export function intoErrors(types: FamilyTypes, owner: FamilyClass): string[] {
  const conversions = withRest(owner.conversions.values());
  return [
    ...(conversions.length > 1 ? [forBlame(types, byTarget(types, owner))] : []),
    ...restIsNeeded(types, conversions, "target").map((sentence) => `into(target: ${sentence}): never;`),
  ];
}

function byTarget(types: FamilyTypes, owner: FamilyClass): Chooser {
  const given = types.scope.own("Target");
  const conversions = withRest(owner.conversions.values());
  const classOf = ({ target }: Conversion): string => `typeof ${types.scope.name(target.name)}`;
  const rest = restBy(types, given, conversions, classOf);
  return {
    given,
    constraint: unionOf(conversions.map(classOf)),
    parameters: `target: ${given}, rest: ${rest}`,
    print: (typeParameter, parameters) => `into<${typeParameter}>(${parameters}): any;`,
  };
}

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
