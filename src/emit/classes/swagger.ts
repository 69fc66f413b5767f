/** Swagger takes a field with `@ApiProperty()` to be required, whatever its type says. */
import type * as t from "@babel/types";
import { allDecoratorUses } from "../../model/decorators";
import type { Field } from "../../model/family";
import { namePath } from "../../syntax/ast";
import type { EmitContext } from "./context";

/** For a field that its variant makes optional. It goes first among the decorators, so that it is applied last. */
export function optionalForSwagger(cx: EmitContext, field: Field | undefined, given: t.Expression[]): t.Expression[] {
  if (!field?.optional || (field.member.optional && !field.owner.partial)) return [];
  const calls = given.filter((each): each is t.CallExpression => {
    const path = each.type === "CallExpression" ? namePath(each.callee) : undefined;
    const origin = path && cx.bindings.get(path[0]!)?.import;
    return origin?.source === "@nestjs/swagger" && (path![1] ?? origin.imported) === "ApiProperty";
  });
  // What `attrFor` says of this very class stands.
  const isDecided = allDecoratorUses(field.member).some(({ expression, only }) => {
    const options = only && calls.find((each) => each === expression)?.arguments[0];
    return (
      options?.type === "ObjectExpression" &&
      options.properties.some((each) => "key" in each && namePath(each.key)?.[0] === "required")
    );
  });
  return calls[0] && !isDecided ? [cx.expression`${cx.t.cloneNode(calls[0].callee)}({ required: false })`] : [];
}
