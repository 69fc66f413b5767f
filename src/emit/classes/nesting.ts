/** One function for each way that a nested field is converted or built. Sharing one would keep V8 from inlining. */
import type * as t from "@babel/types";
import type { ClassReference } from "../../model/declaration";
import type { Field } from "../../model/family";
import type { Container } from "../../model/field-types";
import type { KnownClass } from "../../model/roles";
import type { EmitContext } from "./context";
import { classOf } from "./nodes";

/** What to do with the values that a nested field holds. */
interface Visitor {
  /** Whether a value is passed on as it is. */
  isKept: (value: t.Expression) => t.Expression;
  convert: (value: t.Expression) => t.Expression;
}

export const isNoObject = (cx: EmitContext, value: t.Expression): t.Expression =>
  cx.expression`typeof ${value} !== "object" || ${value} === null`;

/** A function that visits a field's nested values, through arrays and the containers that its annotation names. */
export function walker(
  cx: EmitContext,
  field: Field,
  owner: unknown,
  wanted: string,
  visitor: Visitor,
  level = 0,
): t.Identifier {
  const container = field.containers[level];
  const { isKept, convert } = container
    ? containerVisitor(cx, container, () => walker(cx, field, owner, wanted, visitor, level + 1))
    : visitor;
  const [value, item] = [cx.expression`value`, cx.expression`item`];
  return cx.helper(
    owner,
    wanted + "Item".repeat(level),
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

/** JSON has no Map or Set. What stands in the place of one is converted too, so that nothing gets through whole. */
function containerVisitor(cx: EmitContext, container: Container, inner: () => t.Identifier): Visitor {
  return {
    isKept: (value) => isNoObject(cx, value),
    convert(value) {
      if (container === "set") {
        return cx.expression`${value} instanceof Set ? new Set(Array.from(${value}, ${inner()})) : ${inner()}(${value})`;
      }
      const record = cx.expression`mapRecord(${value}, ${inner()})`;
      if (container === "record") return record;
      return cx.expression`${value} instanceof Map ? new Map(Array.from(${value}, ([key, held]) => [key, ${inner()}(held)])) : ${record}`;
    },
  };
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

/** The way back from an input that a `@boilermates` variant nests. */
export function inputConverter(cx: EmitContext, field: Field, input: KnownClass, wanted: string): t.Identifier {
  const self = input.facts()!.isBuildable ? input.reachSelf() : undefined;
  return walker(cx, field, input, wanted, {
    isKept: (value) => isNoObject(cx, value),
    convert: (value) =>
      self && "path" in self ? cx.expression`${value}.into(${classOf(cx, self)})` : cx.expression`${value}.changes()`,
  });
}

/** A value for `of`: nested ones are built by their own `of`. */
export function buildNested(cx: EmitContext, field: Field, given: t.Expression): t.Expression {
  const { member, mapping, builtBy } = field;
  if (!builtBy || field.nestedRole) return given;
  const Nested = classOf(cx, builtBy);
  // What is not an object is kept, for a validator to reject. An entity keeps its identity, and is not constructed again.
  const build = walker(cx, field, builtBy, `${member.key}Of${builtBy.path.at(-1)}`, {
    isKept: (value) =>
      mapping ? isNoObject(cx, value) : cx.expression`${isNoObject(cx, value)} || ${value} instanceof ${Nested}`,
    convert: (value) => cx.expression`${Nested}.of(${value})`,
  });
  return cx.expression`${build}(${given})`;
}
