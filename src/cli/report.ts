import type { Survey } from "../project/project";

export function count(amount: number, noun: string): string {
  return `${amount} ${noun}${amount === 1 ? "" : "s"}`;
}

/** Prints the warnings, mistakes and failures, and returns how many were more than a warning. */
export function reportProblems({ warnings, mistakes, mistakesAcrossFiles, failures }: Survey): number {
  for (const finding of [...warnings, ...mistakes, ...mistakesAcrossFiles]) console.error(`${finding}\n`);
  for (const failure of failures) console.error(failure);
  return mistakes.length + mistakesAcrossFiles.length + failures.length;
}
