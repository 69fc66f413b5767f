import { statSync } from "node:fs";
import { basename, dirname, join, resolve } from "node:path";
import { watch as watchFiles } from "chokidar";
import { reasonOf } from "../project/companion-file";
import { companionOf } from "../project/companion-place";
import { IgnoreRules } from "../project/ignore-rules";
import { isCompanion, isSource } from "../model/file-kinds";

/** Editors save in several steps, and chokidar drops a change that follows another within 50 ms. */
const SETTLE_MS = 80;

/** Calls `update` with all the paths once the watchers are in place, and then with the files that change. */
export function watch(paths: string[], update: (paths: string[]) => void): void {
  const changed = new Set<string>();
  let timer: NodeJS.Timeout | undefined;
  const schedule = (path: string): void => {
    changed.add(path);
    clearTimeout(timer);
    timer = setTimeout(() => {
      const batch = [...changed];
      changed.clear();
      update(batch);
    }, SETTLE_MS);
  };

  let starting = paths.length;
  for (const path of paths.map((each) => resolve(each))) {
    // A single file is watched through its folder, so that it is still followed after being deleted or replaced.
    const isFolder = statSync(path).isDirectory();
    const root = isFolder ? path : dirname(path);
    const rules = new IgnoreRules(root);
    const isIgnored = (candidate: string, isDirectory: boolean): boolean =>
      isFolder
        ? rules.ignores(candidate, isDirectory) || !(isDirectory || isSource(candidate) || isCompanion(candidate))
        : ![root, path, companionOf(path)].includes(candidate);
    watchFiles(root, {
      ignoreInitial: true,
      ignored: (candidate, stats) =>
        stats && !stats.isSymbolicLink()
          ? isIgnored(resolve(candidate), stats.isDirectory())
          : basename(candidate) === "node_modules",
    })
      .on("all", (_event, candidate) => {
        if (isSource(candidate) || isCompanion(candidate)) schedule(candidate);
      })
      // A companion that is written and deleted before chokidar has looked at it shows up only here.
      .on("raw", (_event, name, details) => {
        const { watchedPath } = details as { watchedPath?: string };
        if (!watchedPath || !name || isCompanion(watchedPath) || !isCompanion(name)) return;
        if (!isIgnored(join(watchedPath, name), false)) schedule(join(watchedPath, name));
      })
      .on("error", (error) => console.error(`Cannot watch: ${reasonOf(error)}`))
      .once("ready", () => {
        if (--starting > 0) return;
        update(paths);
        console.log("Watching for changes.");
      });
  }
}
