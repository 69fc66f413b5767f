/** Warnings as text. */
import { resolve, sep } from "node:path";
import { describe } from "../errors/describe";
import type { Finding } from "../errors/findings";
import { isInNodeModules } from "./companion-file";
import { warnOnce } from "./keep-companion";

export function displayName(path: string): string {
  const here = process.cwd() + sep;
  return path.startsWith(here) ? path.slice(here.length) : path;
}

export function describeWarning(warning: Finding, source: string, filename: string): string {
  return `Warning: ${describe(warning, source, filename)}`;
}

/** A build prints the warnings that say that input is checked less than it seems. The others are left to a review. */
export function printLosses(warnings: Finding[], source: string, filename: string): void {
  for (const warning of warnings.filter(({ isLoss }) => isLoss && !isInNodeModules(filename))) {
    const message = describeWarning(warning, source, displayName(resolve(filename)));
    warnOnce(message, message);
  }
}
