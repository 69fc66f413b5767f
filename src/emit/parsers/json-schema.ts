/** The function that describes a class as JSON Schema. Its parameter `how` has the dialect and the side. */
import type * as t from "@babel/types";
import type { FamilyClass, Field } from "../../model/family";
import {
  type Alternative,
  asSent,
  type Composite,
  contested,
  type Entry,
  isComposite,
  isDefinedOnce,
  isObjectLike,
  jsonFormsOf,
  type Keyed,
  type Shape,
  takesAnyKey,
  type Value,
} from "../../model/parser";
import { isView } from "../../model/roles";
import { isExact } from "../../model/tags";
import { RULES } from "../../rules";
import { enumValuesOf, standardsOf } from "../../rules/given-values";
import { BIGINT_SYNTAX, NUMERIC_KEY_SYNTAX } from "../../runtime/constants";
import { keyValue, type LiteralValue } from "../../syntax/ast";
import { pascalCase } from "../../syntax/names";
import type { EmitContext } from "../classes/context";
import type { Subject } from "../classes/emitter";
import { annotationsOf } from "./annotations";
import { standardOf } from "./calls";
import { defaultKeyword, exemptObeys } from "./default-keyword";
import { type Keywords, keywordsOf, safeBounds } from "./keywords";

interface Position {
  subject: Subject;
  field: Field;
  /** When the schema has the field's rules, if not always. A default need not obey them, so an output's may not. */
  rulesIf?: t.Expression;
  /** Nor need what a transform returns, which may even be a fraction where a whole number was given. */
  isTransformed?: boolean;
}

export function describerOf(cx: EmitContext, subject: Subject): t.Identifier {
  const { family, owner } = subject;
  const { entries, others } = owner.parser!;
  const propertyOf = (entry: (typeof entries)[number]): t.Expression => {
    const { field, value } = entry;
    const isTransformed = value.transforms !== undefined;
    const schema = valueSchema(cx, value, {
      subject,
      field,
      rulesIf: entry.hasDefault || isTransformed ? cx.expression`!how.output` : exemptObeys(cx, entry),
      isTransformed,
    });
    const fallback = defaultKeyword(cx, field, value);
    return annotate(cx, schema, [
      ...annotationsOf(cx, entry.doc, value, fallback.length > 0 ? ["default"] : []),
      ...fallback,
      ...(keepsEmpty({ ...entry, value: asSent(value) }, owner)
        ? cx.properties`...(how.forForm && { keepsEmpty: true })`
        : []),
    ]);
  };
  return cx.helper(owner, `describe${owner.name}`, (name) => {
    const annotations = annotationsOf(cx, family.declaration.doc);
    const isTitled = annotations.some((each) => "key" in each && keyValue(each.key, false) === "title");
    return cx.statements`
    function ${name}(how) {
      return {
        ${!isTitled && cx.properties`title: ${owner.name}`},
        ${annotations},
        ${objectKeywords(cx, subject, entries, entries.map(propertyOf))},
        ${others && signatureKeywords(cx, others.signatures, { subject, field: others.field })},
      };
    }`;
  });
}

/**
 * Whether a form's empty text is the empty string or list, for a field that may be left out. It is where that is only
 * because of a default or a patch. A patch has no other way to clear a list, but a file input that nobody touched may send it.
 */
function keepsEmpty({ field, value, requiredInInput }: Entry & { field: Field }, { partial }: FamilyClass): boolean {
  if (requiredInInput || value.nullable) return false;
  const shapes = value.alternatives.map(({ shape }) => shape);
  const isDeclaredOptional = value.undefinable || (field.optional && (field.member.optional || !partial));
  const isList = (shape: Shape): boolean =>
    shape.kind === "array" && !shape.element.alternatives.some((each) => each.shape.kind === "file");
  if (shapes.every(isList)) return value.fromText?.key !== "json" && (partial || !isDeclaredOptional);
  const mayBeEmpty = (shape: Shape): boolean =>
    shape.kind === "string" || (shape.kind === "literals" && shape.values.includes(""));
  return !isDeclaredOptional && shapes.some(mayBeEmpty);
}

/** The expressions that may give a `$ref`. */
const REFERRING = new WeakSet<t.Expression>();

function referring(schema: t.Expression): t.Expression {
  REFERRING.add(schema);
  return schema;
}

function annotate(cx: EmitContext, schema: t.Expression, keywords: Keywords): t.Expression {
  if (keywords.length === 0) return schema;
  return extend(cx, REFERRING.has(schema) ? cx.expression`besideAnnotations(${schema}, how)` : schema, keywords);
}

function restrict(cx: EmitContext, schema: t.Expression, keywords: Keywords): t.Expression {
  if (keywords.length === 0) return schema;
  return extend(cx, REFERRING.has(schema) ? cx.expression`besideRules(${schema}, how)` : schema, keywords);
}

function extend(cx: EmitContext, schema: t.Expression, keywords: Keywords): t.Expression {
  return schema.type === "ObjectExpression"
    ? cx.expression`{ ${schema.properties}, ${keywords} }`
    : cx.expression`{ ...${schema}, ${keywords} }`;
}

function objectKeywords(cx: EmitContext, { owner }: Subject, entries: Entry[], schemas: t.Expression[]): Keywords {
  const keysWhere = (side: "requiredInInput" | "requiredInOutput"): string[] =>
    entries.filter((entry) => entry[side]).map(({ key }) => key);
  const [input, output] = [keysWhere("requiredInInput"), keysWhere("requiredInOutput")];
  // OpenAPI does not allow an empty list.
  const required =
    input.length === output.length
      ? input.length > 0 && cx.properties`required: [${input}]`
      : input.length > 0
        ? cx.properties`required: how.output ? [${output}] : [${input}]`
        : cx.properties`...(how.output && { required: [${output}] })`;
  return cx.properties`
    type: "object",
    properties: { ${entries.map(({ key }, at) => cx.properties`${key}: ${schemas[at]}`)} },
    ${required},
    ${owner.validation!.rejectsUnknownKeys && cx.properties`...(!how.output && { additionalProperties: false })`}`;
}

export function valueSchema(cx: EmitContext, value: Value, position: Position): t.Expression {
  const { alternatives, nullable, fromText } = value;
  const reading = fromText && RULES[fromText.key];
  const schemas = alternatives
    .map((alternative) => alternativeSchema(cx, reading ? inPlace(alternative) : alternative, position))
    .map((schema) =>
      reading?.step === "reads text"
        ? reading.forForm({ cx, constraint: fromText!, field: position.field }, schema)
        : schema,
    );
  if (schemas.length === 0) return nullable ? cx.expression`nullSchema(how)` : cx.expression`{ not: {} }`;
  const whole = schemas.length === 1 ? schemas[0]! : unionSchema(cx, value, schemas, position);
  // A type that contains itself is defined through those parts.
  const isDefined = alternatives.some(({ shape }) => isComposite(shape) && shape.recursive);
  const schema = named(cx, whole, isDefined ? undefined : value.named?.name, value.named?.members);
  if (!nullable) return schema;
  const isBigint = schemas.length === 1 && alternatives[0]!.shape.kind === "bigint";
  return isBigint ? cx.expression`digitsOrNull(${schema}, how)` : cx.expression`orNull(${schema}, how)`;
}

/** What may be a reference already, as a class is, has its own name. */
function named(cx: EmitContext, schema: t.Expression, name: string | undefined, members?: string[]): t.Expression {
  if (name === undefined || REFERRING.has(schema)) return schema;
  return referring(cx.expression`namedSchema(${name}, ${schema}, how, ${members && cx.expression`[${members}]`})`);
}

function unionSchema(cx: EmitContext, value: Value, given: t.Expression[], { field }: Position): t.Expression {
  const { alternatives, tag } = value;
  const isToldApart = tag && isExact(tag);
  if (isToldApart && tag.isRequired && tag.members.length === alternatives.length) {
    const lists = alternatives.map((each) =>
      tag.branches.filter(({ members }) => members[0] === each).flatMap(({ values }) => values),
    );
    // A discriminator needs a name for each member.
    const nameAt = (at: number): string =>
      alternatives[at]!.name ?? (value.named?.name ?? pascalCase(field.member.key)) + pascalCase(String(lists[at]![0]));
    const members = given.map((schema, at) => named(cx, schema, nameAt(at)));
    return cx.expression`taggedSchema([${members}], ${tag.key}, ${cx.t.valueToNode(lists)}, how)`;
  }
  const schemas = given.map((schema, at) => named(cx, schema, alternatives[at]!.name));
  const alike = contested(value).filter(({ shape }) =>
    isObjectLike(shape) ? !isToldApart : shape.kind === "array" || shape.kind === "tuple",
  );
  return alike.length > 1 ? cx.expression`untaggedSchema([${schemas}], how)` : cx.expression`{ anyOf: [${schemas}] }`;
}

/** The reader of text would not see what stands beside a `$ref`. */
const inPlace = (alternative: Alternative): Alternative =>
  isComposite(alternative.shape)
    ? { ...alternative, shape: { ...alternative.shape, recursive: false, standsAlone: false } }
    : alternative;

/** In an array, `JSON.stringify` writes `undefined` as `null`. */
function itemSchema(cx: EmitContext, value: Value, position: Position): t.Expression {
  const schema = valueSchema(cx, value, position);
  return value.undefinable && !value.nullable ? cx.expression`how.output ? orNull(${schema}, how) : ${schema}` : schema;
}

function alternativeSchema(cx: EmitContext, alternative: Alternative, position: Position): t.Expression {
  const { bounds, rules } = keywordsOf(cx, alternative, position.field);
  const applied =
    position.rulesIf && rules.length > 0 ? cx.properties`...(${position.rulesIf} && { ${rules} })` : rules;
  const schema = restrict(cx, shapeSchema(cx, alternative.shape, position), [...bounds, ...applied]);
  return position.isTransformed && alternative.shape.kind === "integer"
    ? cx.expression`how.output ? { type: "number" } : ${schema}`
    : schema;
}

function shapeSchema(cx: EmitContext, shape: Shape, position: Position): t.Expression {
  const { field } = position;
  // The reader of text has to tell these from strings.
  const standsFor = (): Keywords => cx.properties`...(how.forForm && { standsFor: ${shape.kind} })`;
  switch (shape.kind) {
    case "any":
      return shape.refusesNull ? cx.expression`{ not: nullSchema(how) }` : cx.expression`{}`;
    case "sent": {
      const wire = valueSchema(cx, shape.wire, { subject: position.subject, field });
      const schema = shape.isHeld
        ? wire
        : cx.expression`how.output ? ${valueSchema(cx, shape.declared, position)} : ${wire}`;
      return REFERRING.has(wire) ? referring(schema) : schema;
    }
    case "date":
      if (shape.isInstant) return cx.expression`{ type: "string", format: "date-time", ${standsFor()} }`;
      if (isView(position.subject.owner)) return cx.expression`{ type: "string", format: "date-time" }`;
      return cx.expression`how.output
        ? { type: "string", format: "date-time" }
        : { type: "string", anyOf: [{ type: "string", format: "date-time" }, { type: "string", format: "date" }], ${standsFor()} }`;
    case "bigint":
      return cx.expression`how.output || how.forForm
        ? { type: "string", pattern: ${BIGINT_SYNTAX.source}, ${standsFor()} }
        : { anyOf: [{ type: "string", pattern: ${BIGINT_SYNTAX.source} }, { type: "integer", ${safeBounds(cx, []).map(([, keywords]) => keywords)} }] }`;
    case "file":
      return cx.expression`{ type: "string", format: "binary", ${standsFor()} }`;
    case "literals":
      return literalsSchema(cx, shape.values);
    case "enum":
      return cx.expression`enumSchema(${enumValuesOf({ cx, constraint: shape.constraint, field })}, how)`;
    case "schema":
      return referring(
        cx.expression`describeBySchema(${standardsOf({ cx, constraint: shape.constraint, field })}, how, ${field.label})`,
      );
    case "class": {
      const { local } = shape;
      const described = local
        ? cx.expression`{ describe: ${describerOf(cx, cx.subjectOf(local))}, title: ${local.name}, ${isView(local) && cx.properties`view: true`} }`
        : standardOf(cx, shape, field);
      return referring(cx.expression`classSchema(${described}, how)`);
    }
    case "object":
    case "array":
    case "tuple":
    case "record": {
      if (!shape.standsAlone) return compositeSchema(cx, shape, position);
      // One that has no `$ref` is described as its place needs it.
      const manner = isDefinedOnce(shape)
        ? ""
        : position.isTransformed
          ? "Transformed"
          : position.rulesIf
            ? "Defaulted"
            : "";
      const describe = cx.commonHelper(
        shape,
        `describe${manner}${pascalCase(shape.name)}`,
        (name) => cx.statements`function ${name}(how) { return ${compositeSchema(cx, shape, position)}; }`,
      );
      return isDefinedOnce(shape)
        ? referring(
            cx.expression`defineSchema(${describe}, how, ${shape.name}, ${!shape.recursive && cx.expression`true`})`,
          )
        : cx.expression`${describe}(how)`;
    }
    case "string":
    case "number":
    case "integer":
    case "boolean":
      return cx.expression`{ type: ${shape.kind} }`;
  }
}

function literalsSchema(cx: EmitContext, values: LiteralValue[]): t.Expression {
  const asJson = [...new Set(values.flatMap(jsonFormsOf))];
  const types = [...new Set(asJson.map((value) => typeof value))];
  const schemas = types.map(
    (type) =>
      cx.expression`{ type: ${type}, enum: [${asJson.filter((value) => typeof value === type).map((value) => cx.t.valueToNode(value))}] }`,
  );
  return schemas.length === 1 ? schemas[0]! : cx.expression`{ anyOf: [${schemas}] }`;
}

/** They follow the other keywords, and so replace `additionalProperties: false`. OpenAPI 3.0 has no patterns for keys. */
function signatureKeywords(cx: EmitContext, signatures: Keyed[], position: Position): Keywords {
  const schemaOf = ({ element }: Keyed): t.Expression => valueSchema(cx, element, position);
  const any = signatures.find(takesAnyKey);
  const patterns = signatures
    .filter((each) => !takesAnyKey(each))
    .map((each) => cx.properties`${(each.templates?.[0] ?? NUMERIC_KEY_SYNTAX).source}: ${schemaOf(each)}`);
  return cx.properties`
    ${patterns.length > 0 && cx.properties`...(how.target === "openapi-3.0" ? { additionalProperties: true } : { patternProperties: { ${patterns} } })`},
    ${any && cx.properties`additionalProperties: ${schemaOf(any)}`}`;
}

function compositeSchema(cx: EmitContext, shape: Composite, position: Position): t.Expression {
  switch (shape.kind) {
    case "object": {
      const schemas = shape.entries.map(({ value, doc }) =>
        annotate(cx, valueSchema(cx, value, position), annotationsOf(cx, doc, value)),
      );
      const keywords = objectKeywords(cx, position.subject, shape.entries, schemas);
      return cx.expression`{ ${keywords}, ${signatureKeywords(cx, shape.signatures ?? [], position)} }`;
    }
    case "array":
      return cx.expression`{ type: "array", items: ${itemSchema(cx, shape.element, position)} }`;
    case "tuple": {
      const rest = shape.rest ? itemSchema(cx, shape.rest, position) : cx.expression`undefined`;
      return cx.expression`tupleSchema([${shape.elements.map((each) => itemSchema(cx, each, position))}], ${shape.required}, ${rest}, how)`;
    }
    case "record": {
      const names = shape.key
        ? valueSchema(cx, shape.key, position)
        : shape.numericKeys && cx.expression`{ pattern: ${NUMERIC_KEY_SYNTAX.source} }`;
      return cx.expression`{
        type: "object",
        additionalProperties: ${valueSchema(cx, shape.element, position)},
        ${names && cx.properties`...(how.target !== "openapi-3.0" && { propertyNames: ${names} })`},
      }`;
    }
  }
}
