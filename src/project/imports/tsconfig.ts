/** What a project's tsconfig.json says about where imports lead. */
import { dirname, join, resolve } from "node:path";
import type * as GetTsconfig from "get-tsconfig";
import type { Dependencies, Disk } from "./disk";

export interface ImportSettings {
  matchers: ((specifier: string) => string[])[];
  conditions: string[];
  /** Why the configuration could not be read. */
  failure?: string;
}

interface Remembered {
  settings: ImportSettings;
  /** The text of each file that it was read from. */
  texts: Map<string, string | undefined>;
}

const remembered = new Map<string, Remembered>();

export function importSettingsFor(folder: string, disk: Disk, dependencies: Dependencies): ImportSettings {
  const path = nearest(folder, ["tsconfig.json", "jsconfig.json"], disk, dependencies);
  if (!path) return { matchers: [], conditions: [] };
  let known = remembered.get(path);
  if (!known || known.settings.failure || [...known.texts].some(([file, text]) => disk.content(file)?.text !== text)) {
    remembered.set(path, (known = read(path, disk)));
  }
  for (const file of known.texts.keys()) disk.has(file, dependencies);
  return known.settings;
}

/** The first file of one of these names, in the folder or above it. */
export function nearest(folder: string, names: string[], disk: Disk, dependencies: Dependencies): string | undefined {
  const found = names.map((name) => join(folder, name)).find((path) => disk.has(path, dependencies));
  return found ?? (folder === dirname(folder) ? undefined : nearest(dirname(folder), names, disk, dependencies));
}

function read(path: string, disk: Disk): Remembered {
  const { createPathsMatcher, parseTsconfig } = require("get-tsconfig") as typeof GetTsconfig;
  // The library's cache is the only record of the files that `extends` led it to.
  const calls = new Map<string, string>();
  const files = [path];
  let settings: ImportSettings;
  try {
    const config = parseTsconfig(path, calls);
    // Vite's and Nx's templates keep `paths` in a configuration that the nearest one only refers to.
    const referred = (config.references ?? [])
      .map((each) => resolve(dirname(path), each.path))
      .filter((each) => each.endsWith(".json"));
    files.push(...referred);
    const all = [
      { path, config },
      ...referred
        .filter((each) => disk.stamp(each))
        .map((each) => ({ path: each, config: parseTsconfig(each, calls) })),
    ];
    settings = {
      matchers: all.flatMap((each) => createPathsMatcher(each) ?? []),
      conditions: all.flatMap((each) => each.config.compilerOptions?.customConditions ?? []),
    };
  } catch (error) {
    settings = { matchers: [], conditions: [], failure: (error as Error).message };
  }
  for (const call of calls.keys()) {
    files.push(...(/^readFileSync:(.*):utf-?8$/s.exec(call)?.slice(1) ?? []).map((each) => resolve(each)));
  }
  return { settings, texts: new Map(files.map((file) => [file, disk.content(file)?.text])) };
}
