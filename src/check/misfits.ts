import { quote } from "../errors/wording";
import type { Problem } from "../model/problems";
import { isAboutArrays, NUMBER_KEYS, STRING_KEYS } from "../model/rules";

export function explainMisfit({
  constraint,
  field,
  bySchema,
}: Problem & { kind: "misfit" }): [problem: string, fix: string] {
  const { key, choice } = constraint;
  if (bySchema) {
    return [
      `${key} would do nothing on ${field.label}, since its schema does the whole check.`,
      "Move it into the schema.",
    ];
  }
  const has = (keys: readonly string[]): boolean => keys.includes(key);
  const subject = has(STRING_KEYS)
    ? "strings"
    : has(NUMBER_KEYS)
      ? "numbers"
      : isAboutArrays(constraint)
        ? "arrays"
        : "another type";
  const type = field.type.text === undefined ? "" : `, whose type is ${field.type.text.replace(/\s+/g, " ")}`;
  return [
    `${key === "type" ? `type: ${quote(choice!)}` : key} is for ${subject}, so it does not fit ${field.label}${type}.`,
    "Remove it, or change the field's type.",
  ];
}
