/** One function for each way that a nested field is converted or built. Sharing one would keep V8 from inlining. */
import type * as t from "@babel/types";
import type { ClassReference } from "../../model/declaration";
import type { Field } from "../../model/family";
import type { EmitContext } from "./context";
import { classOf } from "./nodes";

/** What to do with the values that a nested field holds. */
interface Visitor {
  /** Whether a value is passed on as it is. */
  isKept: (value: t.Expression) => t.Expression;
  convert: (value: t.Expression) => t.Expression;
}

function walker(
  cx: EmitContext,
  field: Field,
  owner: unknown,
  wanted: string,
  { isKept, convert }: Visitor,
): t.Identifier {
  const [value, item] = [cx.expression`value`, cx.expression`item`];
  return cx.helper(
    owner,
    wanted,
    (walk) => cx.statements`
    function ${walk}(value) {
      if (${isKept(value)}) return value;
      enterNested(value, ${walk}, ${field.label});
      try {
        if (!Array.isArray(value)) return ${convert(value)};
        return value.map((item) => (${isKept(item)} || Array.isArray(item) ? ${walk}(item) : ${convert(item)}));
      } finally {
        nesting.depth--;
      }
    }`,
  );
}

/** Only a patch asks for a direction that has no class, when it finds nothing to merge into. */
export function nestedConverter(
  cx: EmitContext,
  field: Field,
  nested: ClassReference | undefined,
  wanted: string,
): t.Identifier {
  if (nested) {
    return walker(cx, field, nested, wanted, {
      isKept: (value) => cx.expression`${value} === undefined || ${value} === null`,
      convert: (value) => cx.expression`${classOf(cx, nested)}.from(${value})`,
    });
  }
  return cx.helper(
    field.member,
    wanted,
    (name) => cx.statements`
    function ${name}(value) {
      if (value === null) return null;
      throw new TypeError(${`${field.label} cannot be merged here, and its nestedIn names no class to convert back to.`});
    }`,
  );
}

/** A value for `of`: nested ones are built by their own `of`. */
export function buildNested(cx: EmitContext, field: Field, given: t.Expression): t.Expression {
  const { member, mapping, builtBy } = field;
  if (!builtBy) return given;
  const Nested = classOf(cx, builtBy);
  // What is not an object is kept, for a validator to reject. An entity keeps its identity, and is not constructed again.
  const isNoObject = (value: t.Expression): t.Expression =>
    cx.expression`typeof ${value} !== "object" || ${value} === null`;
  const build = walker(cx, field, builtBy, `${member.key}Of${builtBy.path.at(-1)}`, {
    isKept: mapping ? isNoObject : (value) => cx.expression`${isNoObject(value)} || ${value} instanceof ${Nested}`,
    convert: (value) => cx.expression`${Nested}.of(${value})`,
  });
  return cx.expression`${build}(${given})`;
}
