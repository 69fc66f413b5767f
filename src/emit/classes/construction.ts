/** How an instance is made from one value for each field. */
import type * as t from "@babel/types";
import type { Member } from "../../model/declaration";
import type { Family, FamilyClass, Field, Slot } from "../../model/family";
import { mayBeAbsent } from "../../model/fields";
import { isAutoAccessor } from "../../model/slots";
import { walk } from "../../read/ast";
import type { EmitContext } from "./context";
import { mapTo } from "./mappings";
import { access, assign, constant, isDefined } from "./nodes";
import { omitIfEmpty } from "./properties";
import { runtime } from "./runtime";

export const parameterFor = (cx: EmitContext, field: Field): t.Identifier => cx.local(field.key, "field");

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
  const body = [constant(cx, cx.local("instance"), t.newExpression(t.identifier(self.name), args))];
  for (const field of self.fields.values()) {
    if (field.member.origin === "parameter") continue;
    const write = assign(cx, access(cx, cx.local("instance"), field.key), parameterFor(cx, field));
    body.push(isAlwaysGiven(field) ? write : t.ifStatement(isDefined(cx, parameterFor(cx, field)), write));
  }
  return [...body, t.returnStatement(cx.local("instance"))];
}

function isAlwaysGiven(field: Field): boolean {
  return field.required && !mayBeAbsent(field);
}

/**
 * Class fields are defined before the constructor runs. So where some must stay class fields,
 * the ones above them are declared too, and keys still come in declaration order.
 */
export function placeholderSlots(owner: FamilyClass): Set<Slot> {
  const slots = [...owner.slots.values()].filter(({ member }) => member.keyKind === "plain" && !isAutoAccessor(member));
  const last = slots.findLastIndex(({ inPlace, field, member }) => inPlace && (field || member.initialiser));
  // Self promises no key order, so it is spared the cost of deleting the keys of absent fields.
  return new Set(
    slots.slice(0, last + 1).filter(({ inPlace, field }) => !inPlace && !(owner.isSelf && field?.optional)),
  );
}

/** The member's initialiser as this class runs it. Self takes the original nodes, and variants take copies. */
export function initialValue(
  cx: EmitContext,
  family: Family,
  owner: FamilyClass,
  { member, field }: Slot,
): t.Expression | undefined {
  if (!member.initialiser || field?.hasDefault === false) return undefined;
  if (owner.isSelf) return member.initialiser;
  const copy = cx.t.cloneNode(member.initialiser);
  followRenames(cx, copy, member, owner, family);
  return mapTo(cx, family, member, field?.mapping, copy);
}

function followRenames(cx: EmitContext, copy: t.Node, member: Member, owner: FamilyClass, family: Family): void {
  for (const use of member.uses.members) {
    const key = owner.fields.get(family.members.get(use.key)!)?.key;
    if (key === undefined || key === use.key) continue;
    // A copy shares its `loc` object with the original.
    walk(copy, (node) => {
      if (node.type === "MemberExpression" && node.loc === use.node.loc)
        Object.assign(node, access(cx, node.object, key));
    });
  }
}

/** The start of a generated constructor, after which `filling` and a variable for each field are in scope. */
function receiveValues(cx: EmitContext, owner: FamilyClass): { parameters: t.Identifier[]; body: t.Statement[] } {
  const filling = cx.local("filling");
  if (owner.decorators.length === 0) {
    const isFill = cx.t.binaryExpression("===", cx.local("token"), runtime(cx, "FILL"));
    return { parameters: [cx.local("token"), ...parametersFor(cx, owner)], body: [constant(cx, filling, isFill)] };
  }
  const { pending, properties } = pendingValues(cx, owner);
  return {
    parameters: [],
    body: cx.statements(TAKE_PENDING, { filling, pending, values: cx.t.objectPattern(properties) }),
  };
}

/** One positional constructor, which is the fastest way that V8 has to fill an object. `new X()` applies the defaults. */
export function emitConstructor(cx: EmitContext, family: Family, owner: FamilyClass): t.ClassMethod {
  const { t } = cx;
  const filling = (): t.Identifier => cx.local("filling");
  const { parameters, body } = receiveValues(cx, owner);
  let whenFilling: t.Statement[] | undefined;
  const add = (statement: t.Statement, onlyWhenFilling: boolean): void => {
    if (!onlyWhenFilling) {
      whenFilling = undefined;
      body.push(statement);
    } else if (whenFilling) {
      whenFilling.push(statement);
    } else {
      whenFilling = [statement];
      body.push(t.ifStatement(filling(), t.blockStatement(whenFilling)));
    }
  };

  for (const slot of owner.slots.values()) {
    const { member, field, inPlace, needsValues } = slot;
    const initial = inPlace ? undefined : initialValue(cx, family, owner, slot);
    const property =
      member.keyKind === "#private"
        ? t.memberExpression(t.thisExpression(), t.cloneNode(member.keyNode as t.PrivateName))
        : access(cx, t.thisExpression(), (field ?? member).key);
    if (!field) {
      if (initial) add(assign(cx, property, initial), needsValues);
    } else if (initial) {
      const isGiven = isDefined(cx, parameterFor(cx, field));
      const test = needsValues ? isGiven : t.logicalExpression("&&", filling(), isGiven);
      add(assign(cx, property, t.conditionalExpression(test, parameterFor(cx, field), initial)), needsValues);
    } else {
      const write = assign(cx, property, parameterFor(cx, field));
      add(isAlwaysGiven(field) ? write : t.ifStatement(isDefined(cx, parameterFor(cx, field)), write), true);
    }
  }

  const placeholders = placeholderSlots(owner);
  for (const slot of owner.isSelf ? [] : owner.slots.values()) {
    const isDeclared = placeholders.has(slot) || (slot.inPlace && !isAutoAccessor(slot.member));
    if (isDeclared && slot.field && mayBeAbsent(slot.field)) add(omitIfEmpty(cx, slot.field.key), false);
  }
  return t.classMethod("constructor", t.identifier("constructor"), parameters, t.blockStatement(body));
}
