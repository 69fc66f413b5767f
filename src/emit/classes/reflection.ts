/** `FIELDS`, `Field`, `fieldByName`, `describe`, `fieldEntries` and `setField`. */
import type * as t from "@babel/types";
import type { Family, FamilyClass, ReflectedField } from "../../model/family";
import { describeField, publicMethods } from "../../model/reflection";
import type { EmitContext } from "./context";
import { access, call, classExpression, constant, frozen, literal, method, objectOf } from "./nodes";
import { read, writeValue } from "./properties";
import { runtime } from "./runtime";

// Through the prototype, so that a plain object or a subclass in the field still gives the declared class's fields.
const SET_FLATTENED = `if ($inner.FIELDS.includes($name)) {
  if ($holder === $undefined || $holder === null) throw new $TypeError($message + $name);
  $inner.prototype.setField.call($holder, $name, $value);
  return this;
}`;

const REFUSE_NAME = `throw new $TypeError($message + $String($name));`;

export function emitReflection(cx: EmitContext, family: Family, owner: FamilyClass): t.ClassMethod[] {
  const { t } = cx;
  const fields = owner.reflection!;
  const flattens = fields.some(({ flatten }) => flatten);
  const table = (name: "FIELDS" | "Field"): t.Expression =>
    flattens ? access(cx, flattenedTables(cx, owner), name) : plainTable(cx, owner, name);
  // Building the tables is what reports a clash or a cycle that involves another file.
  const checked = (...body: t.Statement[]): t.Statement[] =>
    flattens ? [t.expressionStatement(flattenedTables(cx, owner)), ...body] : body;

  const isKnown = call(cx, table("FIELDS"), "includes", [cx.variable("name")]);
  const description = objectOf(cx, [
    ["name", t.stringLiteral(owner.name)],
    ["fields", t.arrayExpression(fields.map((field) => descriptionOf(cx, field)))],
    [
      "methods",
      literal(
        cx,
        publicMethods(owner, family).map(({ key }) => key),
      ),
    ],
  ]);
  const entries = t.arrayExpression(fields.map((field) => entryOf(cx, field)));
  return [
    method(cx, "static get", "FIELDS", [], table("FIELDS")),
    method(cx, "static get", "Field", [], table("Field")),
    method(
      cx,
      "static",
      "fieldByName",
      [cx.variable("name")],
      t.conditionalExpression(isKnown, cx.variable("name"), cx.global("undefined")),
    ),
    method(cx, "static", "describe", [], checked(t.returnStatement(description))),
    method(cx, "method", "fieldEntries", [], checked(t.returnStatement(entries))),
    method(cx, "method", "setField", [cx.variable("name"), cx.variable("value")], checked(...setFieldBody(cx, owner))),
  ];
}

function constantsOf(cx: EmitContext, fields: ReflectedField[]): t.Expression {
  return objectOf(
    cx,
    fields.map(({ constant, name }) => [constant, cx.t.stringLiteral(name)]),
  );
}

function plainTable(cx: EmitContext, owner: FamilyClass, table: "FIELDS" | "Field"): t.Expression {
  const fields = owner.reflection!;
  return cx.helper(owner, `${table === "FIELDS" ? "namesOf" : "constantsOf"}${owner.name}`, (id) => {
    const value =
      table === "FIELDS"
        ? literal(
            cx,
            fields.map(({ name }) => name),
          )
        : constantsOf(cx, fields);
    return [constant(cx, id(), frozen(cx, value))];
  });
}

function flattenedTables(cx: EmitContext, owner: FamilyClass): t.Expression {
  const { t } = cx;
  const tables = cx.helper(owner, `tablesOf${owner.name}`, (name) => {
    const parts = owner.reflection!.map((reflected) => {
      const { field, flatten } = reflected;
      const part = flatten ? t.arrowFunctionExpression([], classExpression(cx, flatten)) : constantsOf(cx, [reflected]);
      return t.arrayExpression([t.stringLiteral(field.key), part]);
    });
    const lazy = t.callExpression(runtime(cx, "flattenFields"), [
      t.stringLiteral(owner.name),
      t.arrayExpression(parts),
    ]);
    return [constant(cx, name(), t.addComment(lazy, "leading", "#__PURE__"))];
  });
  return t.callExpression(tables, []);
}

function descriptionOf(cx: EmitContext, reflected: ReflectedField): t.Expression | t.SpreadElement {
  if (reflected.flatten) {
    return cx.t.spreadElement(access(cx, call(cx, classExpression(cx, reflected.flatten), "describe", []), "fields"));
  }
  return objectOf(
    cx,
    Object.entries(describeField(reflected)).map(([key, value]) => [key, literal(cx, value)]),
  );
}

function entryOf(cx: EmitContext, { field, name, flatten }: ReflectedField): t.Expression | t.SpreadElement {
  const { t } = cx;
  const value = read(cx, t.thisExpression(), field.key);
  if (!flatten) {
    return objectOf(cx, [
      ["name", t.stringLiteral(name)],
      ["value", value],
    ]);
  }
  const entries = access(cx, access(cx, classExpression(cx, flatten), "prototype"), "fieldEntries");
  return t.spreadElement(call(cx, entries, "call", [t.logicalExpression("??", value, t.objectExpression([]))]));
}

function setFieldBody(cx: EmitContext, owner: FamilyClass): t.Statement[] {
  const { t } = cx;
  const cases: t.SwitchCase[] = [];
  const flattened: t.Statement[] = [];
  for (const { field, name, flatten } of owner.reflection!) {
    if (flatten) {
      const statements = cx.statements(SET_FLATTENED, {
        inner: classExpression(cx, flatten),
        holder: read(cx, t.thisExpression(), field.key),
        message: t.stringLiteral(`${owner.name}.${field.key} has no value, so there is nowhere to set `),
        name: cx.variable("name"),
        value: cx.variable("value"),
      });
      flattened.push(...statements);
    } else if (!field.member.readonly) {
      cases.push(t.switchCase(t.stringLiteral(name), writeValue(cx, field, owner)));
    }
  }
  const refusal = cx.statements(REFUSE_NAME, {
    message: t.stringLiteral(`${owner.name} has no writable field named `),
    name: cx.variable("name"),
  });
  return [...(cases.length > 0 ? [t.switchStatement(cx.variable("name"), cases)] : []), ...flattened, ...refusal];
}
