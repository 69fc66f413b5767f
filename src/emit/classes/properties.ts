/** Reading and writing one field. */
import type * as t from "@babel/types";
import type { FamilyClass, Field } from "../../model/family";
import { OBJECT_MEMBERS } from "../../model/names";
import type { EmitContext } from "./context";
import { access, assign, isUndefined } from "./nodes";
import { runtime } from "./runtime";

/** `rows.map(X.from)` passes the index where `rest` would be. */
const NUMBER_MEMBERS = new Set(["toExponential", "toFixed", "toPrecision"]);

/** A key such as `toString` is read only as an own property, or every object would seem to supply it. */
export function read(cx: EmitContext, object: t.Expression, key: string): t.Expression {
  return OBJECT_MEMBERS.has(key) ? readOwn(cx, object, key) : access(cx, object, key);
}

export function readRest(cx: EmitContext, key: string): t.Expression {
  if (OBJECT_MEMBERS.has(key) || NUMBER_MEMBERS.has(key)) return readOwn(cx, cx.variable("rest"), key);
  const property = cx.key(key);
  return cx.t.optionalMemberExpression(cx.variable("rest"), property, property.type !== "Identifier", true);
}

function readOwn(cx: EmitContext, object: t.Expression, key: string): t.Expression {
  return cx.t.callExpression(runtime(cx, "ownValue"), [object, cx.t.stringLiteral(key)]);
}

export function omitIfEmpty(cx: EmitContext, key: string): t.Statement {
  const { t } = cx;
  return t.expressionStatement(
    t.callExpression(runtime(cx, "omitIfEmpty"), [t.thisExpression(), t.stringLiteral(key)]),
  );
}

/** The body of a setter. Setting an optional field to `undefined` makes it absent. */
export function writeValue(cx: EmitContext, field: Field, owner: FamilyClass): t.Statement[] {
  const { t } = cx;
  const property = (): t.MemberExpression => access(cx, t.thisExpression(), field.key);
  const body = [assign(cx, property(), cx.variable("value"))];
  if (field.optional && owner.generatedConstructor) {
    const remove = owner.slots.get(field.member)!.inPlace
      ? omitIfEmpty(cx, field.key)
      : t.expressionStatement(t.unaryExpression("delete", property()));
    body.push(t.ifStatement(isUndefined(cx, cx.variable("value")), remove));
  }
  return [...body, t.returnStatement(t.thisExpression())];
}
