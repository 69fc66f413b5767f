import type { Survey } from "../project/project";

export function count(amount: number, noun: string): string {
  return `${amount} ${noun}${amount === 1 ? "" : "s"}`;
}

/** Prints the warnings, mistakes and failures, and returns how many were more than a warning. */
export function reportProblems({ warnings, mistakes, mistakesAcrossFiles, failures }: Survey): number {
  const findings = [...warnings.map(({ text }) => text), ...mistakes, ...mistakesAcrossFiles.map(({ text }) => text)];
  for (const finding of findings) console.error(`${finding}\n`);
  for (const { text } of failures) console.error(text);
  return mistakes.length + mistakesAcrossFiles.length + failures.length;
}
