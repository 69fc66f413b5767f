/** Keeps the companions of a TypeScript project current. */
import { type FSWatcher, watch } from "node:fs";
import { dirname, join } from "node:path";
import type TS from "typescript";
import { companionOf, isCompanion, isSource, isTypeScript, sourcesOf } from "../../model/file-kinds";
import { refreshCompanions } from "../../project/refresh-companions";
import { type Compiler, ownFiles } from "./compiler";
import { mayBeMarked } from "./expansions";

/** Long enough for an editor to finish saving, and well short of the 250 ms that TypeScript waits. */
const SETTLE_MS = 40;

const refreshed = new WeakSet<TS.SourceFile>();

/** Returns whether a companion changed, which leaves the program out of date. */
export function refreshProgram(ts: Compiler, program: TS.Program, among = ownFiles(program)): boolean {
  const has = (name: string): boolean => program.getSourceFile(name) !== undefined;
  const isAlone = ({ fileName }: TS.SourceFile): boolean =>
    isCompanion(fileName) ? !sourcesOf(fileName).some(has) : !has(companionOf(fileName));
  const files = among.filter((file) => mayBeMarked(file) || isCompanion(file.fileName));
  // A watcher keeps the object of a file that has not changed.
  const names = files.filter((file) => !refreshed.has(file) || isAlone(file)).map(({ fileName }) => fileName);
  for (const file of files) refreshed.add(file);

  const companions = new Set(names.filter(isTypeScript).map((name) => (isCompanion(name) ? name : companionOf(name))));
  const known = [...companions].map((name) => [name, program.getSourceFile(name)?.text ?? ts.sys.readFile(name)]);
  refreshCompanions(names);
  return known.some(([name, text]) => ts.sys.readFile(name!) !== text);
}

const watchers = new Map<string, FSWatcher>();

/** For watch mode: rewrites a companion as its source is saved, so that the next compilation sees both changes together. */
export function followSources(program: TS.Program): void {
  for (const folder of new Set(ownFiles(program).map(({ fileName }) => dirname(fileName)))) {
    if (watchers.has(folder)) continue;
    const forget = (): void => {
      watchers.get(folder)?.close();
      watchers.delete(folder);
    };
    // A folder that cannot be watched costs only a second compilation, after `refreshProgram`.
    try {
      const watcher = watch(folder, { persistent: false }, (_event, name) => {
        if (name && (isSource(name) || isCompanion(name))) refreshSoon(join(folder, name));
      });
      watchers.set(folder, watcher.on("error", forget));
    } catch {
      forget();
    }
  }
}

const saved = new Set<string>();
let timer: NodeJS.Timeout | undefined;

function refreshSoon(path: string): void {
  saved.add(path);
  clearTimeout(timer);
  timer = setTimeout(() => {
    refreshCompanions([...saved]);
    saved.clear();
  }, SETTLE_MS);
}
