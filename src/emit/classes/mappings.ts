/** One small top-level function for each direction of each mapped, nested or computed field. */
import type * as t from "@babel/types";
import type { ClassReference, Mapping, Member, NestedMapping, UserFunction } from "../../model/declaration";
import type { Family, Field } from "../../model/family";
import { pascalCase } from "../../model/names";
import type { EmitContext } from "./context";
import { classExpression } from "./nodes";
import { runtime } from "./runtime";

const MAP = `function $name($value) {
  return $value === $undefined ? $undefined : $map($value);
}`;

const COMPUTE = `function $name($source) {
  return $compute($source);
}`;

const nestedTemplate = (isLeftAlone: string, build: string): string => `function $name($value) {
  if (${isLeftAlone}) return $value;
  $enter($value, $name, $label);
  try {
    return $Array.isArray($value) ? $value.map($name) : $nested.${build}($value);
  } finally {
    $nesting.depth--;
  }
}`;

const NOT_AN_OBJECT = `typeof $value !== "object" || $value === null`;
const NESTED_FROM = nestedTemplate("$value === $undefined || $value === null", "from");
// What is not an object is kept, for a validator to reject.
const NESTED_OF = nestedTemplate(NOT_AN_OBJECT, "of");
// An entity keeps its identity, and its constructor does not run again.
const NESTED_SELF_OF = nestedTemplate(`${NOT_AN_OBJECT} || $value instanceof $nested`, "of");

const NO_WAY_BACK = `function $name($value) {
  if ($value === null) return null;
  throw new $TypeError($message);
}`;

const MERGE = `function $name($value, $target) {
  if ($target === $undefined || $target === null || !($value instanceof $nested) || !$nested[$partial]) return false;
  $enter($value, $name, $label);
  try {
    $value.applyTo($target);
    return true;
  } finally {
    $nesting.depth--;
  }
}`;

// Ordinary data pays for a counter only: values are remembered from a depth that it rarely reaches.
const NESTING = `const $name = { depth: 0, trail: [] };`;
const ENTER = `function $name(value, convert, field) {
  if ($nesting.depth >= 64) $watch(value, convert, field);
  $nesting.depth++;
}`;
const WATCH = `function $name(value, convert, field) {
  const steps = $nesting.trail;
  steps.length = $nesting.depth - 64;
  const start = steps.findIndex((step) => step.value === value && step.convert === convert);
  if (start >= 0) {
    const fields = steps.splice(0).slice(start).map((step) => step.field);
    const path = fields.filter((each, index) => fields.indexOf(each) === index).join(" and ");
    throw new $TypeError(\`Cyclic data cannot be converted: a value leads back to itself through \${path}.\`);
  }
  steps.push({ value, convert, field });
}`;

function cycleGuard(cx: EmitContext): Record<"enter" | "nesting", t.Identifier> {
  const nesting = (): t.Identifier => cx.helper(NESTING, "nesting", (name) => cx.statements(NESTING, { name: name() }));
  const watch = (): t.Identifier =>
    cx.helper(WATCH, "refuseCycle", (name) => cx.statements(WATCH, { name: name(), nesting: nesting() }));
  return {
    nesting: nesting(),
    enter: cx.helper(ENTER, "enterNested", (name) =>
      cx.statements(ENTER, { name: name(), nesting: nesting(), watch: watch() }),
    ),
  };
}

function nestedFunction(
  cx: EmitContext,
  family: Family,
  { key }: Member,
  reference: ClassReference,
  [code, wanted]: [code: string, name: string],
  extra: () => Record<string, t.Node> = () => ({}),
): t.Identifier {
  return cx.helper(reference, wanted, (name) =>
    cx.statements(code, {
      ...cycleGuard(cx),
      ...extra(),
      name: name(),
      value: cx.local("value"),
      label: cx.t.stringLiteral(`${family.self.name}.${key}`),
      nested: classExpression(cx, reference),
    }),
  );
}

function mapFunction(cx: EmitContext, user: UserFunction, wanted: string): t.Identifier {
  return cx.helper(user, wanted, (name) =>
    cx.statements(MAP, { name: name(), value: cx.local("value"), map: user.expression }),
  );
}

/** From the declared type to the mapped one. */
export function mapTo(
  cx: EmitContext,
  family: Family,
  member: Member,
  mapping: Mapping | undefined,
  value: t.Expression,
): t.Expression {
  if (!mapping) return value;
  const wanted = `${member.key}To${mapping.classes[0]!.name}`;
  const convert =
    mapping.kind === "map"
      ? mapFunction(cx, mapping.to, wanted)
      : nestedFunction(cx, family, member, mapping.to, [NESTED_FROM, wanted]);
  return cx.t.callExpression(convert, [value]);
}

export function mapBack(
  cx: EmitContext,
  family: Family,
  member: Member,
  mapping: Mapping | undefined,
  value: t.Expression,
): t.Expression {
  if (!mapping) return value;
  const wanted = `${member.key}From${mapping.classes[0]!.name}`;
  const convert =
    mapping.kind === "map"
      ? mapFunction(cx, mapping.back!, wanted)
      : mapping.back
        ? nestedFunction(cx, family, member, mapping.back, [NESTED_FROM, wanted])
        : noWayBack(cx, family, member, mapping, wanted);
  return cx.t.callExpression(convert, [value]);
}

function noWayBack(
  cx: EmitContext,
  family: Family,
  { key }: Member,
  mapping: NestedMapping,
  wanted: string,
): t.Identifier {
  const message = `${family.self.name}.${key} cannot be merged here, and its nestedIn names no class to convert back to.`;
  return cx.helper(mapping, wanted, (name) =>
    cx.statements(NO_WAY_BACK, { name: name(), value: cx.local("value"), message: cx.t.stringLiteral(message) }),
  );
}

/** A value for `of`: nested ones are built by their own `of`. */
export function buildNested(
  cx: EmitContext,
  family: Family,
  { member, mapping, builtBy }: Field,
  value: t.Expression,
): t.Expression {
  if (!builtBy) return value;
  const wanted = `${member.key}Of${builtBy.path.at(-1)}`;
  return cx.t.callExpression(
    nestedFunction(cx, family, member, builtBy, [mapping ? NESTED_OF : NESTED_SELF_OF, wanted]),
    [value],
  );
}

/** Applies a nested patch to the value that is there. The call is false if either is not of that kind. */
export function mergeNested(
  cx: EmitContext,
  family: Family,
  member: Member,
  mapping: NestedMapping,
  args: t.Expression[],
): t.Expression {
  const extra = (): Record<string, t.Node> => ({ target: cx.local("target"), partial: runtime(cx, "PARTIAL") });
  return cx.t.callExpression(
    nestedFunction(cx, family, member, mapping.to, [MERGE, `merge${pascalCase(member.key)}`], extra),
    args,
  );
}

export function compute(cx: EmitContext, { key }: Member, user: UserFunction, source: t.Expression): t.Expression {
  const helper = cx.helper(user, `compute${pascalCase(key)}`, (name) =>
    cx.statements(COMPUTE, { name: name(), source: cx.local("source"), compute: user.expression }),
  );
  return cx.t.callExpression(helper, [source]);
}
