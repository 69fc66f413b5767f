import type { Findings } from "../errors/findings";
import type { ClassDeclaration } from "../model/declaration";

const MAX_CLASSES = 32;
const MAX_CONVERTER_SIZE = 100_000;

const WHY = "Every class converts to every other, so the generated code grows as classes² × fields.";

/** Runs before a family is resolved, since resolving is the work that the limits bound. */
export function isWithinLimits(declaration: ClassDeclaration, findings: Findings): boolean {
  if (!declaration.boilermates) return true;
  const classes = declaration.variants.length + 1;
  const fields = declaration.members.filter((member) => member.kind === "field").length;
  const size = classes * classes * fields;
  const number = (value: number): string => value.toLocaleString("en-US");
  const problem =
    classes > MAX_CLASSES
      ? `${declaration.name}'s family has ${classes} classes, and the limit is ${MAX_CLASSES}.`
      : size > MAX_CONVERTER_SIZE &&
        `${declaration.name}'s family is too large: ${classes}² classes × ${number(fields)} fields is ${number(size)}, ` +
          `and the limit is ${number(MAX_CONVERTER_SIZE)}.`;
  if (problem) findings.mistake(declaration.boilermates, problem, `${WHY} Split it into smaller families.`);
  return !problem;
}
