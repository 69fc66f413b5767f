/** The types of `of`, `from`, `into…`, `applyTo`, the setters and the traits. */
import { requiredSteps } from "../../model/conversions";
import type { Conversion, FamilyClass, Field, Step, Trait } from "../../model/family";
import { conversionTargets, isBuilt } from "../../model/generated-members";
import { intoDefaultsName, intoName, nameAllocator, variableNameFor } from "../../model/names";
import type { FamilyTypes } from "./family-types";
import { propertyLine } from "./members";
import { block, docComment, objectType, propertyName } from "./text";

export function converterMethods(types: FamilyTypes, owner: FamilyClass): string[] {
  const lines: string[] = [];
  for (const target of conversionTargets(owner, types.family)) {
    const conversion = owner.conversions.get(target)!;
    const result = types.instance(target);
    lines.push(
      `${intoName(target.name)}(${parameters(types, target, conversion.missing)}): ${result};`,
      `${intoDefaultsName(target.name)}(${parameters(types, target, requiredSteps(conversion))}): ${result};`,
    );
  }
  for (const [target, conversion] of owner.conversions) {
    lines.push(
      `into(target: typeof ${types.scope.name(target.name)}${restParameter(types, conversion)}): ${types.instance(target)};`,
    );
  }
  if (owner.partial) {
    const target = types.scope.own("Target");
    lines.push(
      "/** Writes the fields that this patch defines to the target, and returns the target. */",
      `applyTo<${target} extends ${types.anyOf(types.family.classes)}>(target: ${target}): ${target};`,
    );
  }
  for (const field of owner.fields.values()) {
    if (field.setter) lines.push(`${propertyName(field.setter)}(value: ${types.field(owner, field)}): this;`);
  }
  return lines;
}

function parameters(types: FamilyTypes, target: FamilyClass, steps: Step[]): string {
  const allocate = nameAllocator();
  return steps
    .map((step) => `${allocate(variableNameFor(step.target.key))}: ${types.field(target, step.target)}`)
    .join(", ");
}

function restParameter(types: FamilyTypes, conversion: Conversion): string {
  if (conversion.missing.length === 0) return "";
  const members = conversion.missing.map(({ target: field }) => {
    const [name, type] = [propertyName(field.key), types.field(conversion.target, field)];
    if (!field.required) return `${name}?: ${type} | undefined`;
    // `from` takes `undefined` for "not supplied", and throws.
    const admitsUndefined = types.mayHoldUndefined(field.member);
    return `${name}: ${admitsUndefined ? types.utility("Exclude", type, "undefined") : type}`;
  });
  return `, rest${requiredSteps(conversion).length > 0 ? "" : "?"}: ${objectType(members)}`;
}

export function converterNamespace(types: FamilyTypes, owner: FamilyClass): string[] {
  const { family, typeParameters } = types;
  const lines = [
    "/** The fields alone, as a plain object. */",
    `type Data${typeParameters} = ${types.pick(owner, [...owner.fields.values()])};`,
  ];
  if (isBuilt(owner, family)) lines.push(...initType(types, owner), ...factories(types, owner));
  if (owner.isSelf) {
    lines.push(`type Variant${typeParameters} = ${types.anyOf(family.classes)};`);
    for (const trait of family.traits) lines.push(...traitTypes(types, trait));
  }
  return lines;
}

function initType(types: FamilyTypes, owner: FamilyClass): string[] {
  const fields = [...owner.fields.values()];
  const required = fields.filter((field) => !field.builtBy && field.required);
  const omittable = fields.filter((field) => !field.builtBy && !field.required);
  const bases = [
    ...(required.length > 0 ? [types.pick(owner, required)] : []),
    ...(omittable.length > 0 ? [`${types.scope.helper("Omittable")}<${types.pick(owner, omittable)}>`] : []),
  ];
  const nested = fields.filter(({ builtBy }) => builtBy).map((field) => nestedInit(types, field));
  return block(`interface Init${types.typeParameters}${extending(bases)}`, nested);
}

function nestedInit(types: FamilyTypes, field: Field): string {
  const type = types.nestedInit(field, field.builtBy!);
  return propertyLine(field.member, field.key, !field.required, field.required ? type : `${type} | undefined`);
}

export function extending(bases: string[]): string {
  return bases.length > 0 ? ` extends ${bases.join(", ")}` : "";
}

function factories(types: FamilyTypes, owner: FamilyClass): string[] {
  const { family, functionTypeParameters: generics } = types;
  const result = types.instance(owner);
  const init = `${types.scope.name(owner.name)}.Init${types.typeArguments}`;
  const needsInit = [...owner.fields.values()].some(({ required }) => required);
  const conversions = family.classes.map((source) => source.conversions.get(owner)!);
  const complete = conversions
    .filter((conversion) => requiredSteps(conversion).length === 0)
    .map(({ source }) => source);
  return [
    "/** Builds an instance from the declared fields of any object. Other keys are ignored, and values are not validated. */",
    `function of${generics}(init${needsInit ? "" : "?"}: ${init}): ${result};`,
    ...conversions
      .filter(({ missing }) => missing.length > 0)
      .map(
        (each) =>
          `function from${generics}(source: ${types.instance(each.source)}${restParameter(types, each)}): ${result};`,
      ),
    // TypeScript infers from the last overload when the function is passed as a callback.
    "/** Converts a class that has all it needs. `index` is ignored: it lets this be passed to `map`. */",
    `function from${generics}(source: ${types.anyOf(complete)}, index?: number): ${result};`,
  ];
}

function traitTypes(types: FamilyTypes, { member, suffix, setter, lacking }: Trait): string[] {
  const { typeParameters, family } = types;
  const type = types.declared(member);
  const isPublic = member.visibility === "public";
  const lines = isPublic ? [] : [...docComment(member.doc), propertyLine(member, member.key, member.optional, type)];
  if (setter) lines.push(`${propertyName(setter)}(value: ${type}): this;`);
  const base = isPublic ? ` extends ${types.pick(family.self, [member])}` : "";
  return block(`interface Has${suffix}${typeParameters}${base}`, lines).concat(
    `type HasNo${suffix}${typeParameters} = ${types.anyOf(lacking)};`,
  );
}
