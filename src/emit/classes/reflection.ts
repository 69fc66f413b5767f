/** `FIELDS`, `Field`, `fieldByName`, `describe`, `fieldEntries` and `setField`. */
import type * as t from "@babel/types";
import type { FamilyClass, ReflectedField } from "../../model/family";
import { describeField, publicMethods } from "../../model/reflection";
import type { EmitContext } from "./context";
import type { Emitters } from "./emitter";
import { classOf, literal, pure } from "./nodes";
import { read, writeValue } from "./properties";

export const REFLECTION: Emitters<"FIELDS" | "Field" | "fieldByName" | "describe" | "fieldEntries" | "setField"> = {
  FIELDS: (cx, { owner }) => cx.methods`static get FIELDS() { return ${namesTable(cx, owner)}; }`,

  Field: (cx, { owner }) => cx.methods`static get Field() { return ${constantsTable(cx, owner)}; }`,

  fieldByName: (cx, { owner }) => cx.methods`
    static fieldByName(name) {
      return ${namesTable(cx, owner)}.includes(name) ? name : undefined;
    }`,

  describe: (cx, { family, owner }) => cx.methods`
    static describe() {
      ${flattenedTables(cx, owner)};
      return {
        name: ${owner.name},
        fields: [${owner.reflection!.map((field) => descriptionOf(cx, field))}],
        methods: [${publicMethods(owner, family).map(({ key }) => key)}],
      };
    }`,

  fieldEntries: (cx, { owner }) => cx.methods`
    fieldEntries() {
      ${flattenedTables(cx, owner)};
      return [${owner.reflection!.map((field) => entryOf(cx, field))}];
    }`,

  setField(cx, { owner }) {
    const { t } = cx;
    const cases = owner
      .reflection!.filter(({ field, flatten }) => !flatten && !field.member.readonly)
      .map(({ field, name }) => t.switchCase(t.stringLiteral(name), writeValue(cx, field, owner)));
    return cx.methods`
      setField(name, value) {
        ${flattenedTables(cx, owner)};
        ${cases.length > 0 && t.switchStatement(cx.expression`name`, cases)};
        ${owner.reflection!.map((field) => setFlattened(cx, owner, field))};
        throw new TypeError(${`${owner.name} has no writable field named `} + String(name));
      }`;
  },
};

function namesTable(cx: EmitContext, owner: FamilyClass): t.Expression {
  const tables = flattenedTables(cx, owner);
  if (tables) return cx.expression`${tables}.FIELDS`;
  return frozenTable(cx, owner, "namesOf", cx.expression`[${owner.reflection!.map(({ name }) => name)}]`);
}

function constantsTable(cx: EmitContext, owner: FamilyClass): t.Expression {
  const tables = flattenedTables(cx, owner);
  return tables
    ? cx.expression`${tables}.Field`
    : frozenTable(cx, owner, "constantsOf", constantsOf(cx, owner.reflection!));
}

function frozenTable(cx: EmitContext, owner: FamilyClass, prefix: string, table: t.Expression): t.Identifier {
  return cx.helper(
    owner,
    prefix + owner.name,
    (name) => cx.statements`const ${name} = ${pure(cx, cx.expression`Object.freeze(${table})`)};`,
  );
}

function constantsOf(cx: EmitContext, fields: ReflectedField[]): t.Expression {
  return literal(cx, new Map(fields.map(({ constant, name }) => [constant, name])));
}

/** For a class that flattens another. Building its tables is what reports a clash or a cycle that involves another file. */
function flattenedTables(cx: EmitContext, owner: FamilyClass): t.Expression | undefined {
  if (!owner.reflection!.some(({ flatten }) => flatten)) return undefined;
  const tables = cx.helper(owner, `tablesOf${owner.name}`, (name) => {
    const parts = owner.reflection!.map((each) =>
      each.flatten
        ? cx.expression`[${each.field.key}, () => ${classOf(cx, each.flatten)}]`
        : cx.expression`[${each.field.key}, ${constantsOf(cx, [each])}]`,
    );
    return cx.statements`const ${name} = ${pure(cx, cx.expression`flattenFields(${owner.name}, [${parts}])`)};`;
  });
  return cx.expression`${tables}()`;
}

function descriptionOf(cx: EmitContext, reflected: ReflectedField): t.Node {
  if (reflected.flatten) return cx.t.spreadElement(cx.expression`${classOf(cx, reflected.flatten)}.describe().fields`);
  const entries = Object.entries(describeField(reflected)).map(
    ([key, value]) => cx.properties`${key}: ${literal(cx, value)}`,
  );
  return cx.expression`{ ${entries} }`;
}

// These two go through the prototype, so that a plain object or a subclass in the field still gives the declared class's fields.

function entryOf(cx: EmitContext, { field, name, flatten }: ReflectedField): t.Node {
  const value = read(cx, cx.expression`this`, field.key);
  if (!flatten) return cx.expression`{ name: ${name}, value: ${value} }`;
  return cx.t.spreadElement(cx.expression`${classOf(cx, flatten)}.prototype.fieldEntries.call(${value} ?? {})`);
}

function setFlattened(cx: EmitContext, owner: FamilyClass, { field, flatten }: ReflectedField): t.Statement[] {
  if (!flatten) return [];
  const [Inner, holder] = [classOf(cx, flatten), read(cx, cx.expression`this`, field.key)];
  const nowhere = `${owner.name}.${field.key} has no value, so there is nowhere to set `;
  return cx.statements`
    if (${Inner}.FIELDS.includes(name)) {
      if (${holder} === undefined || ${holder} === null) throw new TypeError(${nowhere} + name);
      ${Inner}.prototype.setField.call(${holder}, name, value);
      return this;
    }`;
}
