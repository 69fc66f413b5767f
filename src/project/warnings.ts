/** Warnings as text, and which of them the user has been shown. */
import { resolve, sep } from "node:path";
import { describe } from "../errors/describe";
import type { Finding } from "../errors/findings";
import { isInNodeModules } from "./companion-file";

export interface Notice {
  /** The source or the folder that it is about. */
  path: string;
  text: string;
  /** A review sees all kinds. Compiling a file sees its losses, and keeping its companion sees what is in the way. */
  kind?: "loss" | "companion";
}

export function displayName(path: string): string {
  const here = process.cwd() + sep;
  return path.startsWith(here) ? path.slice(here.length) : path;
}

export function describeWarning(warning: Finding, source: string, filename: string): string {
  return `Warning: ${describe(warning, source, filename)}`;
}

export function noticeOf(warning: Finding, source: string, path: string): Notice {
  const text = describeWarning(warning, source, displayName(path));
  return { path, text, kind: warning.isLoss ? "loss" : undefined };
}

const standing = new Map<string, Notice[]>();

/**
 * Takes all that holds of some paths now, or all of one kind, and returns what did not hold before.
 * So a warning is shown once while it stands, and again if it was fixed and returns.
 */
export function newAmong(notices: Notice[], paths: string[], kind?: Notice["kind"]): Notice[] {
  const fresh = notices.filter(({ path, text }) => !standing.get(path)?.some((each) => each.text === text));
  for (const path of new Set([...paths, ...notices.map((each) => each.path)])) {
    const others = kind && standing.get(path)?.filter((each) => each.kind !== kind);
    if (others) standing.set(path, others);
    else standing.delete(path);
  }
  for (const notice of notices) standing.set(notice.path, [...(standing.get(notice.path) ?? []), notice]);
  return fresh;
}

export function announce(...given: Parameters<typeof newAmong>): void {
  for (const { text } of newAmong(...given)) console.warn(`boilermates: ${text}`);
}

const warned = new Set<string>();

/** For a fault in the set-up, which stays for the life of the process. */
export function warnOnce(subject: string, message: string): void {
  if (!warned.has(subject)) console.warn(`boilermates: ${message}`);
  warned.add(subject);
}

/** A build prints the warnings that say that input is checked less than it seems. The others are left to a review. */
export function printLosses(warnings: Finding[], source: string, filename: string): void {
  const path = resolve(filename);
  const losses = warnings.filter(({ isLoss }) => isLoss && !isInNodeModules(filename));
  const notices = losses.map((loss) => noticeOf(loss, source, path));
  announce(notices, [path], "loss");
}
