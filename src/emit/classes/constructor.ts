/** The generated constructor, and the initialisers that it runs. */
import type * as t from "@babel/types";
import { walk } from "../../read/ast";
import type { Member } from "../../model/declaration";
import type { Family, FamilyClass, Slot } from "../../model/family";
import { mayBeAbsent } from "../../model/fields";
import { isAutoAccessor } from "../../model/slots";
import { assignIfGiven, parameterFor, receiveValues } from "./construction";
import type { EmitContext } from "./context";
import { mapValue } from "./mappings";
import { access, assign, isDefined } from "./nodes";
import { omitIfEmpty } from "./properties";

/** One positional constructor, which is the fastest way that V8 has to fill an object. `new X()` applies the defaults. */
export function emitConstructor(cx: EmitContext, family: Family, owner: FamilyClass): t.ClassMethod {
  const { t } = cx;
  const filling = (): t.Identifier => cx.besideFields("filling");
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
      add(assignIfGiven(cx, property, field), true);
    }
  }

  for (const slot of owner.isSelf ? [] : owner.slots.values()) {
    const isDeclared = slot.placeholder || (slot.inPlace && !isAutoAccessor(slot.member));
    if (isDeclared && slot.field && mayBeAbsent(slot.field)) add(omitIfEmpty(cx, slot.field.key), false);
  }
  return t.classMethod("constructor", t.identifier("constructor"), parameters, t.blockStatement(body));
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
  return field ? mapValue(cx, field, field.mapping, "to", copy) : copy;
}

function followRenames(cx: EmitContext, copy: t.Node, member: Member, owner: FamilyClass, family: Family): void {
  for (const use of member.uses.members) {
    const key = owner.fields.get(family.members.get(use.key)!)?.key;
    if (key === undefined || key === use.key) continue;
    // A copy shares its `loc` object with the original.
    walk(copy, (node) => {
      if (node.type === "MemberExpression" && node.loc === use.node.loc) {
        Object.assign(node, access(cx, node.object, key));
      }
    });
  }
}
