/** Finds the sources and companions under some paths. */
import { existsSync, readdirSync, realpathSync, statSync } from "node:fs";
import { dirname, join, resolve } from "node:path";
import { companionBeside, isCompanion, isSource, isTypeScript } from "../model/file-kinds";
import { isTemporary } from "./atomic-write";
import { companionsUnder, isInNodeModules } from "./companion-file";
import { companionOf, mirrorOf } from "./companion-place";
import { IgnoreRules } from "./ignore-rules";

export interface Discovery {
  sources: Set<string>;
  companions: Set<string>;
  /** Where a killed writer may have left a temporary file. */
  untidyFolders: Set<string>;
  unreadable: { path: string; error: unknown }[];
}

export function discover(paths: string[]): Discovery {
  const found: Discovery = { sources: new Set(), companions: new Set(), untidyFolders: new Set(), unreadable: [] };
  const visited = new Set<string>();
  const addFile = (path: string): void => {
    if (isCompanion(path)) found.companions.add(path);
    else if (isSource(path)) found.sources.add(path);
  };

  // Git ignores it, so the walk does not come to it.
  const addMirror = (folder: string): void => {
    const mirror = mirrorOf(folder);
    for (const path of mirror === undefined ? [] : companionsUnder(mirror)) {
      found.companions.add(path);
      found.untidyFolders.add(dirname(path));
    }
  };

  const walk = (folder: string, rules: IgnoreRules, links: [string, IgnoreRules][]): void => {
    try {
      const real = realpathSync.native(folder);
      if (visited.has(real) || isInNodeModules(real)) return;
      visited.add(real);
      if (folder === rules.root || existsSync(join(folder, "package.json"))) addMirror(folder);
      for (const entry of readdirSync(folder, { withFileTypes: true }).sort((a, b) => (a.name < b.name ? -1 : 1))) {
        const path = join(folder, entry.name);
        const stats = entry.isSymbolicLink() ? linkTarget(path) : entry;
        if (isTemporary(entry.name)) found.untidyFolders.add(folder);
        if (stats?.isDirectory()) {
          if (rules.ignores(path, true)) continue;
          if (entry.isSymbolicLink()) links.push([path, rules]);
          else walk(path, rules, links);
        } else if (stats?.isFile() && (isSource(path) || isCompanion(path)) && !rules.ignores(path, false)) {
          addFile(path);
        }
      }
    } catch (error) {
      found.unreadable.push({ path: folder, error });
    }
  };

  // Linked folders come last, so that a folder which can be reached both ways goes by its real name.
  const links: [string, IgnoreRules][] = [];
  for (const path of paths.map((each) => resolve(each))) {
    const stats = linkTarget(path);
    if (stats?.isDirectory()) {
      walk(path, new IgnoreRules(path), links);
    } else if (!isInNodeModules(path)) {
      // The watcher names deleted files too: a source's companion is then orphaned, and a companion is missing.
      if (stats || isCompanion(path)) addFile(path);
      if (stats) found.untidyFolders.add(dirname(path));
      if (isSource(path) && isTypeScript(path)) found.companions.add(companionOf(path)).add(companionBeside(path));
    }
  }
  for (const [path, rules] of links) walk(path, rules, links);
  return found;
}

/** `undefined` for a link that is broken or that loops. */
function linkTarget(path: string): ReturnType<typeof statSync> {
  try {
    return statSync(path);
  } catch {
    return undefined;
  }
}
