/** How a converter hands one value for each field to a new instance. */
import type * as t from "@babel/types";
import type { Family, FamilyClass, Field } from "../../model/family";
import { isAlwaysAssigned } from "../../model/fields";
import type { EmitContext } from "./context";
import { classOf } from "./nodes";

export const variablesFor = (cx: EmitContext, owner: FamilyClass): t.Identifier[] =>
  [...owner.fields.values()].map((field) => cx.variableFor(field));

/** `values` has one entry for each field of the class. */
export function construct(cx: EmitContext, family: Family, owner: FamilyClass, values: t.Expression[]): t.Expression {
  if (!owner.generatedConstructor) return cx.expression`${assigningBuilder(cx, family)}(${values})`;
  if (owner.decorators.length > 0) return cx.expression`${decoratedBuilder(cx, owner)}(${values})`;
  return cx.expression`new ${classOf(cx, owner)}(FILL, ${values})`;
}

/** For a self that has a constructor or a base class of its own. */
function assigningBuilder(cx: EmitContext, family: Family): t.Identifier {
  const { self } = family;
  return cx.helper(
    self,
    `build${self.name}`,
    (build) =>
      cx.statements`function ${build}(${variablesFor(cx, self)}) { ${buildByAssigning(cx, family, classOf(cx, self))}; }`,
  );
}

/** Statements that return a new self, where a variable for each of its fields is in scope. */
export function buildByAssigning(cx: EmitContext, { self, declaration }: Family, Self: t.Expression): t.Statement[] {
  const keys = declaration.ownConstructor?.parameterKeys ?? [];
  const args = keys
    .slice(0, keys.findLastIndex((key) => key !== undefined) + 1)
    .map((key) => (key === undefined ? cx.expression`undefined` : cx.variableFor({ key })));
  const others = [...self.fields.values()].filter(({ member }) => member.origin !== "parameter");
  return cx.statements`
    const instance = new ${Self}(${args});
    ${others.map((field) => assignIfGiven(cx, cx.expression`instance`, field, self))};
    return instance;`;
}

/** A field that can do without a value is left alone when it gets none. */
export function assignIfGiven(
  cx: EmitContext,
  instance: t.Expression,
  field: Field,
  owner: FamilyClass,
): t.Statement[] {
  const value = cx.variableFor(field);
  if (owner.isSelf && field.member.inheritance?.dropsDefault) {
    return cx.statements`if (${value} !== undefined) ${instance}.${field.key} = ${value}; else delete ${instance}.${field.key};`;
  }
  return isAlwaysAssigned(field, owner)
    ? cx.statements`${instance}.${field.key} = ${value};`
    : cx.statements`if (${value} !== undefined) ${instance}.${field.key} = ${value};`;
}

/**
 * A class decorator may put another constructor in front of ours, which need not pass its arguments on.
 * If one has, the values wait in a variable until our constructor is reached.
 */
function decoratedBuilder(cx: EmitContext, owner: FamilyClass): t.Identifier {
  const [Class, values] = [classOf(cx, owner), variablesFor(cx, owner)];
  const pending = pendingValues(cx, owner);
  const buildReplaced = cx.helper(
    owner,
    `buildReplaced${owner.name}`,
    (name) => cx.statements`
    function ${name}(values) {
      try {
        ${pending} = values;
        return new ${Class}();
      } finally {
        ${pending} = undefined;
      }
    }`,
  );
  return cx.helper(
    owner,
    `build${owner.name}`,
    (name) => cx.statements`
    function ${name}(${values}) {
      return ${Class} === ${undecoratedClass(cx, owner)} ? new ${Class}(FILL, ${values}) : ${buildReplaced}([FILL, ${values}]);
    }`,
  );
}

const variable = (cx: EmitContext, owner: FamilyClass, purpose: string): t.Identifier =>
  cx.helper(owner, purpose + owner.name, (name) => cx.statements`let ${name};`);

const pendingValues = (cx: EmitContext, owner: FamilyClass): t.Identifier => variable(cx, owner, "pending");

const undecoratedClass = (cx: EmitContext, owner: FamilyClass): t.Identifier => variable(cx, owner, "undecorated");

/** What a decorated class's constructor has been handed, by either way. */
export function receivedValues(cx: EmitContext, owner: FamilyClass): t.Expression {
  const pending = pendingValues(cx, owner);
  // As a call that is never made, this leaves V8 free to do without an `arguments` object.
  const take = cx.helper(
    owner,
    `takePending${owner.name}`,
    (name) => cx.statements`
    function ${name}() {
      const values = ${pending};
      ${pending} = undefined;
      return values;
    }`,
  );
  return cx.expression`${pending} === undefined ? arguments : ${take}()`;
}

/** The class's decorators. The last is applied first, so there one of ours sees the class before any can replace it. */
export function classDecorators(cx: EmitContext, owner: FamilyClass): t.Expression[] {
  if (!owner.generatedConstructor || owner.decorators.length === 0) return owner.decorators;
  const remember = cx.helper(
    owner,
    `remember${owner.name}`,
    (name) => cx.statements`
    function ${name}(Class) {
      ${undecoratedClass(cx, owner)} = Class;
    }`,
  );
  return [...owner.decorators, remember];
}
