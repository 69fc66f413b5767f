/**
 * A builder emits a file again if its version changes, or the declarations of one that it imports. Those leave out
 * markers and defaults, so the version of a file that looks into others has to say what it expands to.
 */
import { resolve } from "node:path";
import type TS from "typescript";
import { ownFiles } from "./compiler";
import { digestOf, expansionOf } from "./expansions";

type Versioned = TS.SourceFile & { version?: string };

export type LedgerEntry = [version: string | undefined, digest: string];

/** What one compilation made of each such file, by its path. */
export type Ledger = Map<string, LedgerEntry>;

const tied = new WeakSet<TS.SourceFile>();

/**
 * The version becomes a getter, since a watcher hands the same object to its next builder without asking us.
 * Where a builder has counted the plain version as this expansion already, it stays plain until the expansion changes.
 */
export function tieVersions(program: TS.Program, isCounted: (file: TS.SourceFile) => boolean = () => false): void {
  for (const file of ownFiles(program) as Versioned[]) {
    if (tied.has(file) || digestOf(file) === undefined) continue;
    tied.add(file);
    const [plain, counted] = [file.version, isCounted(file) && digestOf(file)];
    const get = (): string | undefined => (digestOf(file) === counted ? plain : `${plain}-${digestOf(file)}`);
    Object.defineProperty(file, "version", { get });
  }
}

export function ledgerOf(program: TS.Program): Ledger {
  const ledger: Ledger = new Map();
  for (const file of ownFiles(program) as Versioned[]) {
    const digest = digestOf(file);
    if (digest !== undefined) ledger.set(resolve(file.fileName), [file.version, digest]);
  }
  return ledger;
}

/** A builder repeats the errors that it has stored for a version, though another file may since have mended them. */
export function withoutMistakenVersions(buildInfo: string, program: TS.Program): string {
  const mistaken: Versioned[] = ownFiles(program).filter((file) => tied.has(file) && !expansionOf(file));
  return mistaken.reduce((text, { version }) => text.replaceAll(`"${version}"`, `"${version}-mistaken"`), buildInfo);
}

/** The files that expand to something else than last time, under the same version. */
export function unnoticedIn(program: TS.Program, last: Ledger): TS.SourceFile[] {
  return ownFiles(program).filter((file: Versioned) => {
    const entry = last.get(resolve(file.fileName));
    return entry !== undefined && entry[0] === file.version && entry[1] !== digestOf(file);
  });
}
