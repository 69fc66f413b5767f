/** A view's `from`, `for`, and Standard Schema. */
import type * as t from "@babel/types";
import type { Field, Step } from "../../model/family";
import { needsContext, readsBack, viewMayCycle } from "../../model/roles";
import { type Selected, selectionOf } from "../../model/selection";
import { alternativesOf, isPrimitive } from "../../model/types";
import { whyNoFrom } from "../../model/views";
import { lazily } from "../../rules/given-values";
import { pascalCase } from "../../syntax/names";
import { construct } from "../classes/construction";
import type { EmitContext } from "../classes/context";
import { rowWithMethods } from "../classes/converters";
import { copied, type Copying } from "../classes/copier";
import type { Emitters, Subject } from "../classes/emitter";
import { convertedValue } from "../classes/mappings";
import { classOf } from "../classes/nodes";
import { hasValue, read, readRest } from "../classes/properties";
import { checkerOf } from "../parsers/checker";
import { describerOf } from "../parsers/json-schema";

export const VIEWS: Emitters<"viewFrom" | "for" | "with" | "fromJSON" | "decode" | "select"> = {
  viewFrom: (cx, subject) => cx.methods`static from(source, rest) { ${conversionOf(cx, subject)}; }`,

  for: (cx, subject) => cx.methods`
    static for(context) {
      return viewFor(${viewSchemaOf(cx, subject)}, (source, rest) => ${classOf(cx, subject.owner)}["~from"](source, rest, context));
    }
    static "~from"(source, rest, context) { ${conversionOf(cx, subject)}; }
    static get "~described"() { return ${viewSchemaOf(cx, subject)}["~standard"]; }`,

  with(cx, subject) {
    const { family, owner } = subject;
    const from = cx.helper(
      owner,
      `fill${owner.name}`,
      (name) => cx.statements`function ${name}(source, rest, context, holes) { ${conversionOf(cx, subject)}; }`,
    );
    return cx.methods`
      static with(...views) {
        return viewWith(${classOf(cx, owner)}, views, {
          title: ${owner.name},
          count: ${family.declaration.typeParameters.length},
          from: ${from},
          describe: ${describerOf(cx, subject)},
          ${readsBack(owner) && cx.properties`check: ${checkerOf(cx, subject)}`},
          needsContext: ${cx.t.booleanLiteral(owner.needsContext === true)},
        });
      }
      static from() { throw new TypeError(${whyNoFrom(owner)}); }`;
  },

  decode: (cx, { owner }) =>
    cx.methods`static decode(value) { return decodedOf(${classOf(cx, owner)}.fromJSON(value)); }`,

  fromJSON: (cx, subject) => cx.methods`
    static fromJSON(value) { return dataOrThrow(${checkerOf(cx, subject)}(value, 0), ${subject.owner.name}); }`,

  select(cx, { family, owner }) {
    const selection = selectionOf(owner, family);
    if (typeof selection === "string") return cx.methods`static get select() { throw new TypeError(${selection}); }`;
    const entries = selection.map((each) => cx.properties`${each.key}: ${selected(cx, each)}`);
    return cx.methods`static get select() { return { ${entries} }; }`;
  },
};

function selected(cx: EmitContext, each: Selected): t.Expression {
  if (each.kind !== "views") return each.kind === "column" ? cx.expression`true` : cx.expression`{}`;
  const parts = each.variants.map(({ reference }) => cx.expression`${classOf(cx, reference)}.select`);
  const tag = each.variants[0]!.tag;
  return cx.expression`{ select: ${tag ? cx.expression`[${parts}].reduce(bothSelects, { ${tag.key}: true })` : parts[0]} }`;
}

export function viewSchemaOf(cx: EmitContext, subject: Subject): t.Expression {
  const { owner } = subject;
  return lazily(cx, owner, `schemaOf${owner.name}`, () => {
    const check = owner.role!.fromJSON ? checkerOf(cx, subject) : cx.expression`undefined`;
    const from = !owner.needsContext && cx.expression`(source) => ${classOf(cx, owner)}.from(source)`;
    return cx.expression`viewSchema(${owner.name}, ${check}, ${describerOf(cx, subject)}, ${from})`;
  });
}

function conversionOf(cx: EmitContext, { family, owner }: Subject): t.Statement[] {
  const conversion = family.self.conversions.get(owner)!;
  const { steps, missing, row } = conversion;
  const [source, method] = [cx.expression`source`, `${owner.name}.from`];
  const stored = (step: Step): t.Expression =>
    convertedValue(cx, step, row!.withMethods.has(step) ? cx.expression`self` : source);
  const valueOf = (step: Step): t.Expression => {
    const { target } = step;
    const own = (): t.Expression => viewed(cx, target, "declared", stored(step));
    if (!missing.includes(step)) return own();
    const given = viewed(cx, target, "own", readRest(cx, target.key));
    return step.source ? cx.expression`${hasValue(cx, step, source)} ? ${own()} : ${given}` : given;
  };
  const assignments = steps.map((step) => {
    const variable = cx.variableFor(step.target);
    const primitive = isDemanded(step) && !missing.includes(step) && primitiveOf(step.target);
    if (primitive) {
      // One test passes the usual value, which is then neither missing nor an object.
      return cx.statements`
        const ${variable} = ${stored(step)};
        if (typeof ${variable} !== ${primitive}) demandScalar(${variable}, ${owner.name}, ${step.target.member.key}, source);`;
    }
    if (!isDemanded(step)) return cx.statements`const ${variable} = ${valueOf(step)};`;
    return missing.includes(step)
      ? cx.statements`const ${variable} = required(${valueOf(step)}, ${method}, ${step.target.key});`
      : cx.statements`const ${variable} = loaded(${valueOf(step)}, ${owner.name}, ${step.target.member.key}, source);`;
  });
  // Other views may have filled an instance's holes.
  const own = ({ target }: Step): t.Expression => viewed(cx, target, "own", read(cx, source, target.key));
  const instance = owner.hasHoles ? construct(cx, family, owner, steps.map(own)) : source;
  // A plain object skips the other tests. This one is free, since V8 checks the object's shape to read it anyway.
  return cx.statements`
    if (source?.constructor !== Object) {
      if (source instanceof ${classOf(cx, owner)}) return ${instance};
      demandRow(source, ${method});
    }
    ${rowWithMethods(cx, family, conversion)};
    ${assignments};
    return ${construct(
      cx,
      family,
      owner,
      steps.map(({ target }) => cx.variableFor(target)),
    )};`;
}

/** What `typeof` gives for every value of the field but `null`. */
function primitiveOf(field: Field): string | undefined {
  const { alternatives } = field.entry!.value;
  const names = alternatives.flatMap(({ shape }) =>
    shape.kind === "literals"
      ? shape.values.map((each) => typeof each)
      : shape.kind === "integer"
        ? "number"
        : shape.kind,
  );
  return ["string", "number", "boolean", "bigint"].find(
    (each) => names.length > 0 && names.every((name) => name === each),
  );
}

function isDemanded({ target }: Step): boolean {
  const isOpen = alternativesOf(target.member.type).some((each) => isPrimitive(each, "unknown"));
  return !target.optional && target.entry!.requiredInOutput && !isOpen;
}

/** A view that is held as it is has had its context already. */
function viewed(
  cx: EmitContext,
  { owner, entry, label }: Field,
  from: Copying["from"],
  given: t.Expression,
): t.Expression {
  const how: Copying = {
    nameOf: ({ name }) => (from === "declared" ? "view" : "given") + pascalCase(name),
    from,
    to: "own",
    label,
    isUntrusted: true,
    carried: () => [
      ...(owner.needsContext || owner.hasHoles ? [cx.expression`context`] : []),
      ...(owner.hasHoles ? [cx.expression`holes`] : []),
    ],
    mayCycle: (shape) => viewMayCycle(owner, shape),
    convert({ reference, known, variant, hole }, value, field) {
      if (hole !== undefined) return cx.expression`holes[${hole}](${value}, undefined, context)`;
      const [Nested, { role }] = [classOf(cx, reference), known!];
      if (role !== "view" || !needsContext(known!)) {
        return role === undefined || role === "view" ? cx.expression`${Nested}.from(${value})` : undefined;
      }
      return variant
        ? cx.expression`${Nested}["~from"](${value}, undefined, context)`
        : cx.expression`instanceOnly(${Nested}, ${value}, ${field})`;
    },
  };
  return copied(cx, entry!.copy!, how, given);
}
