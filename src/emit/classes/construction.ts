/** How a converter hands one value for each field to a new instance. */
import type * as t from "@babel/types";
import type { Family, FamilyClass, Field } from "../../model/family";
import { mayBeAbsent } from "../../model/fields";
import type { EmitContext } from "./context";
import { access, assign, constant, isDefined } from "./nodes";
import { runtime } from "./runtime";

export const parameterFor = (cx: EmitContext, field: Field): t.Identifier => cx.variable(field.key);

const parametersFor = (cx: EmitContext, owner: FamilyClass): t.Identifier[] =>
  [...owner.fields.values()].map((field) => parameterFor(cx, field));

// A class decorator may put another constructor in front of ours, or read our parameters to inject them.
// So a decorated class takes no arguments, and its values wait in a variable.
const BUILD_DECORATED = `try {
  $pending = $values;
  return new $owner();
} finally {
  $pending = $undefined;
}`;

const TAKE_PENDING = `const $filling = $pending !== $undefined;
const $values = $pending ?? {};
$pending = $undefined;`;

function pendingValues(cx: EmitContext, owner: FamilyClass): { pending: t.Identifier; properties: t.ObjectProperty[] } {
  const { t } = cx;
  return {
    pending: cx.helper(owner, `pending${owner.name}`, (name) => [
      t.variableDeclaration("let", [t.variableDeclarator(name())]),
    ]),
    properties: parametersFor(cx, owner).map((name) => t.objectProperty(name, t.cloneNode(name), false, true)),
  };
}

/** `values` has one entry for each field of the class. */
export function construct(cx: EmitContext, family: Family, owner: FamilyClass, values: t.Expression[]): t.Expression {
  const { t } = cx;
  if (owner.generatedConstructor && owner.decorators.length === 0) {
    return t.newExpression(t.identifier(owner.name), [runtime(cx, "FILL"), ...values]);
  }
  const builder = cx.helper(owner, `build${owner.name}`, (name) => {
    const body = owner.generatedConstructor ? constructDecorated(cx, owner) : constructThenAssign(cx, family);
    return [t.functionDeclaration(name(), parametersFor(cx, owner), t.blockStatement(body))];
  });
  return t.callExpression(builder, values);
}

function constructDecorated(cx: EmitContext, owner: FamilyClass): t.Statement[] {
  const { pending, properties } = pendingValues(cx, owner);
  return cx.statements(BUILD_DECORATED, {
    pending,
    values: cx.t.objectExpression(properties),
    owner: cx.t.identifier(owner.name),
  });
}

/** For a self that has a constructor or a base class of its own. */
function constructThenAssign(cx: EmitContext, { self, declaration, members }: Family): t.Statement[] {
  const { t } = cx;
  const keys = declaration.ownConstructor?.parameterKeys ?? [];
  const args = keys
    .slice(0, keys.findLastIndex((key) => key !== undefined) + 1)
    .map((key) => (key === undefined ? cx.global("undefined") : parameterFor(cx, self.fields.get(members.get(key)!)!)));
  const body = [constant(cx, cx.besideFields("instance"), t.newExpression(t.identifier(self.name), args))];
  for (const field of self.fields.values()) {
    if (field.member.origin === "parameter") continue;
    body.push(assignIfGiven(cx, access(cx, cx.besideFields("instance"), field.key), field));
  }
  return [...body, t.returnStatement(cx.besideFields("instance"))];
}

/** A field that can do without a value is left alone when it gets none. */
export function assignIfGiven(cx: EmitContext, property: t.MemberExpression, field: Field): t.Statement {
  const write = assign(cx, property, parameterFor(cx, field));
  return field.required && !mayBeAbsent(field)
    ? write
    : cx.t.ifStatement(isDefined(cx, parameterFor(cx, field)), write);
}

/** The start of a generated constructor, after which `filling` and a variable for each field are in scope. */
export function receiveValues(
  cx: EmitContext,
  owner: FamilyClass,
): { parameters: t.Identifier[]; body: t.Statement[] } {
  const filling = cx.besideFields("filling");
  if (owner.decorators.length === 0) {
    const isFill = cx.t.binaryExpression("===", cx.besideFields("token"), runtime(cx, "FILL"));
    return {
      parameters: [cx.besideFields("token"), ...parametersFor(cx, owner)],
      body: [constant(cx, filling, isFill)],
    };
  }
  const { pending, properties } = pendingValues(cx, owner);
  return {
    parameters: [],
    body: cx.statements(TAKE_PENDING, { filling, pending, values: cx.t.objectPattern(properties) }),
  };
}
