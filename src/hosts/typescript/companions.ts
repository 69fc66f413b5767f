/** Keeps the companions of a TypeScript project current. */
import { type FSWatcher, watch } from "node:fs";
import { dirname, join } from "node:path";
import type TS from "typescript";
import { isCompanion, isSource, isTypeScript } from "../../model/file-kinds";
import { mayCopyClasses } from "../../pipeline/unchecked-copies";
import { companionOf, sourcesOf } from "../../project/companion-place";
import { PathWatcher, SETTLE_MS } from "../../project/path-watcher";
import type { Survey } from "../../project/project";
import { refreshCompanions } from "../../project/refresh-companions";
import { type Compiler, ownFiles } from "./compiler";
import { currentSnapshot, mayBeMarked, reviewOf, reviews } from "./expansions";

/** The analyses that it makes are the ones that are then emitted. */
export function refresh(paths: string[]): Survey {
  return refreshCompanions(paths, { reviews, snapshot: currentSnapshot() });
}

/** A watcher keeps the object of a file that has not changed, and a review lasts while what it looked into has not. */
const refreshed = new WeakMap<TS.SourceFile, object | undefined>();

/** `isStale` says that a companion changed, which leaves the program out of date. */
export function refreshProgram(
  ts: Compiler,
  program: TS.Program,
  among = ownFiles(program),
): Survey & { isStale: boolean } {
  const has = (name: string): boolean => program.getSourceFile(name) !== undefined;
  const isAlone = ({ fileName }: TS.SourceFile): boolean =>
    isCompanion(fileName) ? !sourcesOf(fileName).some(has) : !has(companionOf(fileName));
  const files = among.filter((file) => mayBeMarked(file) || isCompanion(file.fileName) || mayCopyClasses(file.text));
  const isKnown = (file: TS.SourceFile): boolean => refreshed.has(file) && refreshed.get(file) === reviewOf(file);
  const names = files.filter((file) => !isKnown(file) || isAlone(file)).map(({ fileName }) => fileName);
  for (const file of files) refreshed.set(file, reviewOf(file));

  const companions = new Set(names.filter(isTypeScript).map((name) => (isCompanion(name) ? name : companionOf(name))));
  const known = [...companions].map((name) => [name, program.getSourceFile(name)?.text ?? ts.sys.readFile(name)]);
  const survey = refresh(names);
  return { ...survey, isStale: known.some(([name, text]) => ts.sys.readFile(name!) !== text) };
}

let imported: PathWatcher | undefined;

/** For watch mode: when a file changes, rewrites the companions of the sources that looked into it, and names those. */
export function followImports(onOutdated?: (sources: string[]) => void): void {
  imported ??= new PathWatcher(
    () => reviews.paths,
    () => {
      const outdated = reviews.takeOutdated();
      refresh(outdated);
      onOutdated?.(outdated);
    },
  );
  imported.update();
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
    refresh([...saved]);
    saved.clear();
    imported?.update();
  }, SETTLE_MS);
}
