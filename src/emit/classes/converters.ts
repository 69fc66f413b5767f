/** `of`, `from` and `into…`. */
import type * as t from "@babel/types";
import { positionalSteps } from "../../model/conversions";
import type { Conversion, Family, FamilyClass, Step } from "../../model/family";
import { intoName } from "../../model/generated-members";
import { construct } from "./construction";
import type { EmitContext } from "./context";
import { dispatch } from "./dispatch";
import type { Emitters } from "./emitter";
import { convertedValue } from "./mappings";
import { buildNested } from "./nesting";
import { classOf } from "./nodes";
import { hasValue, read, readRest } from "./properties";

export const CONVERTERS: Emitters<"of" | "from" | "intoClass" | "intoClassDefaults" | "into"> = {
  of(cx, { family, owner }, { needsArgument }) {
    const values = [...owner.fields.values()].map((field) =>
      buildNested(cx, field, read(cx, cx.expression`init`, field.key)),
    );
    const instance = construct(cx, family, owner, values);
    const parameter = needsArgument
      ? cx.expression`init`
      : cx.t.assignmentPattern(cx.expression`init` as t.Identifier, cx.expression`{}`);
    return cx.methods`
      static of(${parameter}) {
        ${values.length > 0 && cx.expression`init = fieldsOf(init, ${owner.name})`};
        return ${instance};
      }`;
  },

  from(cx, { family, owner }) {
    const branches = dispatch(cx, { family, owner }, "from", cx.expression`source`, (source) => {
      const conversion = source.conversions.get(owner)!;
      if (source === owner) return cx.statements`return ${copier(cx, family, conversion)}(source);`;
      const args = conversion.missing.map((step) => restArgument(cx, step, owner));
      if (conversion.row) return cx.statements`return ${rowConverter(cx, family, conversion)}(source, ${args});`;
      return cx.statements`return source.${intoName(owner.name)}(${args});`;
    });
    return cx.methods`static from(source, rest) { ${branches}; }`;
  },

  intoClass(cx, { family }, { name, conversion }) {
    const instance = convert(cx, family, conversion, cx.expression`this`);
    return cx.methods`${name}(${variablesOf(cx, conversion.missing)}) { return ${instance}; }`;
  },

  intoClassDefaults(cx, _subject, { name, conversion }) {
    const { target, missing } = conversion;
    const args = missing
      .slice(0, missing.findLastIndex((step) => step.target.positional) + 1)
      .map((step) => (step.target.positional ? cx.variableFor(step.target) : cx.expression`undefined`));
    return cx.methods`${name}(${variablesOf(cx, positionalSteps(conversion))}) { return this.${intoName(target.name)}(${args}); }`;
  },

  into: (cx) => cx.methods`into(target, rest) { return target.from(this, rest); }`,
};

const variablesOf = (cx: EmitContext, steps: Step[]): t.Identifier[] =>
  steps.map(({ target }) => cx.variableFor(target));

/** The target's instance, where a variable for each missing field is in scope. */
function convert(
  cx: EmitContext,
  family: Family,
  { target, steps, missing, row }: Conversion,
  source: t.Expression,
): t.Expression {
  const isMissing = new Set(missing);
  const values = steps.map((step) => {
    if (row?.withMethods.has(step)) return convertedValue(cx, step, cx.expression`self`);
    if (!isMissing.has(step)) return convertedValue(cx, step, source);
    const given = cx.variableFor(step.target);
    if (!step.source) return given;
    return cx.expression`${hasValue(cx, step, source)} ? ${convertedValue(cx, step, source)} : ${given}`;
  });
  return construct(cx, family, target, values);
}

function restArgument(cx: EmitContext, step: Step, owner: FamilyClass): t.Expression {
  const { source, target } = step;
  const given = readRest(cx, target.key);
  if (!target.required) return given;
  const demanded = cx.expression`required(${given}, ${`${owner.name}.from`}, ${target.key})`;
  if (!source) return demanded;
  if (target.dropsNull) return cx.expression`${hasValue(cx, step, cx.expression`source`)} ? undefined : ${demanded}`;
  return cx.expression`${read(cx, cx.expression`source`, source.key)} === undefined ? ${demanded} : undefined`;
}

/** A structural self has no methods of ours, so its conversions are functions. Its constructor is never called. */
function rowConverter(cx: EmitContext, family: Family, conversion: Conversion): t.Identifier {
  const source = cx.expression`source`;
  return cx.helper(
    conversion,
    `rowInto${conversion.target.name}`,
    (name) => cx.statements`
    function ${name}(source, ${variablesOf(cx, conversion.missing)}) {
      ${rowWithMethods(cx, family, conversion)};
      return ${convert(cx, family, conversion, source)};
    }`,
  );
}

/** Declares `self`, where getters or computed functions need a `source` that has self's methods. */
export function rowWithMethods(cx: EmitContext, family: Family, { row }: Conversion): t.Statement[] {
  const { withMethods, lentFields, lentKeys } = row!;
  if (withMethods.size === 0) return [];
  const Self = classOf(cx, family.self);
  const lent = [
    ...lentFields.map(({ key }) => cx.properties`${key}: ${read(cx, cx.expression`source`, key)}`),
    ...lentKeys.map((key) => cx.properties`...(${key} in source && { ${key}: source.${key} })`),
  ];
  return cx.statements`const self = source instanceof ${Self} ? source : { __proto__: ${Self}.prototype, ${lent} };`;
}

/** Kept out of `from`, which would otherwise be too long for V8 to inline with the converter that it calls. */
function copier(cx: EmitContext, family: Family, conversion: Conversion): t.Identifier {
  const { target, steps } = conversion;
  return cx.helper(conversion, `copy${target.name}`, (name) => {
    const copy = convert(cx, family, conversion, cx.expression`source`);
    // The constructor may change what it is given, by hashing it for example. A copy has to equal its source.
    const restored = steps.filter((step) => target.isSelf && step.target.member.origin === "parameter");
    if (restored.length === 0) return cx.statements`function ${name}(source) { return ${copy}; }`;
    // Only what differs is written, since the constructor may have frozen the copy.
    const restore = ({ target: { key } }: Step): t.Statement[] =>
      cx.statements`if (copy.${key} !== source.${key}) copy.${key} = source.${key};`;
    return cx.statements`
      function ${name}(source) {
        const copy = ${copy};
        ${restored.map(restore)};
        return copy;
      }`;
  });
}
