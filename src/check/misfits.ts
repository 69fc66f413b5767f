import { quote } from "../errors/wording";
import type { Problem } from "../model/problems";
import { RULES } from "../rules";

export function explainMisfit({
  constraint,
  field,
  bySchema,
}: Problem & { kind: "misfit" }): [problem: string, fix: string] {
  const { key, choice } = constraint;
  const { subject, reach, step } = RULES[key];
  if (bySchema && reach === "elements") {
    return [
      `${key} would do nothing on ${field.label}, since its schema does the whole check.`,
      "Move it into the schema.",
    ];
  }
  const rival = field.member.markers.rules
    .flatMap(({ constraints }) => constraints)
    .find((other) => step === "reads text" && RULES[other.key].step === step && other.key !== key);
  if (rival) return [`${key} and ${rival.key} cannot both read the text of ${field.label}.`, "Keep one."];
  const type = field.type.text === undefined ? "" : `, whose type is ${field.type.text.replace(/\s+/g, " ")}`;
  return [
    `${key === "type" ? `type: ${quote(choice!)}` : key} is for ${subject}${reach === "whole" ? " alone" : ""}, so it does not fit ${field.label}${type}.`,
    "Remove it, or change the field's type.",
  ];
}
