/** What a `type` rule makes of a field's alternatives. It never lets through what a type that can be read does not. */
import type { LiteralValue } from "../syntax/ast";
import { literalNode } from "../syntax/made-nodes";
import type { Alternative } from "./parser";
import { type Constraint, fits } from "./rules";

type Named = "string" | "number" | "integer" | "boolean" | "date";

interface Leaves {
  /** Some of the type cannot be read, so the rule says what that is. */
  isOpen: boolean;
  /** Those that the field's own text shows. They stay, whatever sort they are. */
  shown: Alternative[];
  /** Those behind an imported name. The rule chooses among them, except that `"integer"` is only about numbers. */
  hidden: Alternative[];
}

export function narrowed(
  namedBy: Constraint,
  constraints: Constraint[],
  { isOpen, shown, hidden }: Leaves,
): Alternative[] {
  const kind = namedBy.choice as Named;
  const isOfKind = (value: LiteralValue): boolean =>
    kind === "integer" ? Number.isInteger(value) : typeof value === kind;
  const narrow = (alternative: Alternative, keepsOthers: boolean): Alternative[] => {
    const { shape } = alternative;
    if (shape.kind === kind || (shape.kind === "number" && kind === "integer")) {
      return [{ ...alternative, shape: { kind }, namedBy }];
    }
    if (shape.kind === "integer" && kind === "number") return [{ ...alternative, namedBy }];
    if (shape.kind !== "literals" || !shape.values.some(isOfKind)) return keepsOthers ? [alternative] : [];
    const values = keepsOthers ? shape.values : shape.values.filter(isOfKind);
    const isRuled = constraints.some((each) => fits(each, { kind }) && !fits(each, shape));
    if (!isRuled || !values.every(isOfKind)) return [{ ...alternative, shape: { kind: "literals", values }, namedBy }];
    // Rules such as `trim` see a string, which must then be one of the literals.
    const among: Constraint = { key: "enum", value: literalNode(values as (string | number | boolean)[]) };
    return [{ shape: { kind }, constraints: [among], namedBy }];
  };
  const all = [
    ...shown.flatMap((each) => narrow(each, true)),
    ...hidden.flatMap((each) => narrow(each, kind === "integer")),
  ];
  const isWhole = ({ shape, constraints }: Alternative): boolean => shape.kind === kind && constraints.length === 0;
  const whole: Alternative[] = isOpen || all.some(isWhole) ? [{ shape: { kind }, constraints: [], namedBy }] : [];
  return [...withLiteralsFirst(all.filter((each) => !isWhole(each))), ...whole];
}

function withLiteralsFirst(alternatives: Alternative[]): Alternative[] {
  const literals = alternatives.filter(({ shape }) => shape.kind === "literals");
  if (literals.length === 0) return alternatives;
  const values = [...new Set(literals.flatMap(({ shape }) => (shape.kind === "literals" ? shape.values : [])))];
  const namedBy = literals.find((each) => each.namedBy)?.namedBy;
  return [
    { shape: { kind: "literals", values }, constraints: literals.flatMap(({ constraints }) => constraints), namedBy },
    ...alternatives.filter((each) => !literals.includes(each)),
  ];
}
