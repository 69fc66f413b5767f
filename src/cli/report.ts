import type { Survey } from "../project/project";

export function count(amount: number, noun: string): string {
  return `${amount} ${noun}${amount === 1 ? "" : "s"}`;
}

/** Prints the mistakes and failures, and returns how many there were. */
export function reportProblems({ mistakes, failures }: Survey): number {
  for (const mistake of mistakes) console.error(`${mistake}\n`);
  for (const failure of failures) console.error(failure);
  return mistakes.length + failures.length;
}
