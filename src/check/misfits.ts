import { quote } from "../errors/wording";
import type { Field } from "../model/family";
import { anyOf, shapesWithin } from "../model/parser";
import type { Problem } from "../model/problems";
import type { Constraint } from "../model/rules";
import { RULES } from "../rules";
import { formOf } from "../rules/wire";

export function explainMisfit({
  constraint,
  field,
  bySchema,
}: Problem & { kind: "misfit" }): [problem: string, fix: string] {
  const { key, choice } = constraint;
  const { subject, reach, step } = RULES[key];
  if ((bySchema && reach === "elements") || (key === "sentAs" && !choice)) {
    return bySchema
      ? [
          `${key} would do nothing on ${field.label}, since its schema does the whole check.`,
          "Move it into the schema.",
        ]
      : [`${field.label} holds no value for its codec.`, "Remove sentAs."];
  }
  const rival = field.member.markers.rules
    .flatMap(({ constraints }) => constraints)
    .find((other) => step === "reads text" && RULES[other.key].step === step && other.key !== key);
  if (rival) return [`${key} and ${rival.key} cannot both read the text of ${field.label}.`, "Keep one."];
  const type = field.type.text === undefined ? "" : `, whose type is ${field.type.text.replace(/\s+/g, " ")}`;
  const written = key === "type" || key === "sentAs" ? `${key}: ${quote(choice!)}` : key;
  const wanted = key === "sentAs" ? `a ${formOf(constraint)!.declared}` : subject + (reach === "whole" ? " alone" : "");
  return [`${written} is for ${wanted}, so it does not fit ${field.label}${type}.`, adviceFor(constraint, field)];
}

function adviceFor({ key, choice }: Constraint, field: Field): string {
  const shapes = shapesWithin([field.entry?.value ?? anyOf([])]);
  const sent = shapes.find((shape) => shape.kind === "sent");
  if (sent && key !== "merge") {
    return `Beside sentAs, a rule sees the declared value. ${formOf(sent.constraint) ? "Remove it, or write a test." : "One for what is sent goes in the codec's rule."}`;
  }
  const form = key === "format" && (choice === "date" ? "day" : choice === "date-time" && "instant");
  return form && shapes.some(({ kind }) => kind === "date")
    ? `Write sentAs: ${quote(form)} in its place.`
    : "Remove it, or change the field's type.";
}
