/** What a project's tsconfig.json says about where imports lead. */
import { dirname, join, resolve, sep } from "node:path";
import type * as GetTsconfig from "get-tsconfig";
import type { Dependencies, Disk } from "./disk";

export interface Config {
  path: string;
  options: GetTsconfig.TsConfigJson.CompilerOptions;
  /** Where `paths` and `baseUrl` send a name. */
  aliasesOf(specifier: string): string[];
  includes(file: string): boolean;
}

export interface ImportSettings {
  /** The one that compiles the file comes first. The others' aliases are tried where its own lead nowhere. */
  configs: Config[];
  /** Why the configuration could not be read. */
  failure?: string;
}

interface Remembered extends ImportSettings {
  /** The text of each file that it was read from. */
  texts: Map<string, string | undefined>;
}

const remembered = new Map<string, Remembered>();

/** The config that the compiler was given, which comes before the one that is nearest to a file. */
export const chosen: { config?: string } = {};

export function importSettingsFor(importer: string, disk: Disk, dependencies: Dependencies): ImportSettings {
  const near = nearest(dirname(importer), ["tsconfig.json", "jsconfig.json"], disk, dependencies);
  const all = [...new Set([chosen.config, near])].flatMap((path) => (path ? settingsAt(path, disk, dependencies) : []));
  const owns = (config: Config): boolean =>
    config.includes(importer) ||
    (config.path === chosen.config &&
      near !== undefined &&
      dirname(near) === dirname(config.path) &&
      all[0]!.configs.length === 1);
  const nearby = near ? all.at(-1)!.configs : [];
  const isAlone = all.length === 1 && nearby.length === 1;
  const owners = isAlone ? [] : all.flatMap(({ configs }) => configs).filter(owns);
  return { configs: [...new Set([...owners, ...nearby])], failure: all.find(({ failure }) => failure)?.failure };
}

function settingsAt(path: string, disk: Disk, dependencies: Dependencies): ImportSettings {
  let known = remembered.get(path);
  if (!known || known.failure || [...known.texts].some(([file, text]) => disk.content(file)?.text !== text)) {
    remembered.set(path, (known = read(path, disk)));
  }
  for (const file of known.texts.keys()) disk.has(file, dependencies);
  return known;
}

/** The first file of one of these names, in the folder or above it. */
export function nearest(folder: string, names: string[], disk: Disk, dependencies: Dependencies): string | undefined {
  const found = names.map((name) => join(folder, name)).find((path) => disk.has(path, dependencies));
  return found ?? (folder === dirname(folder) ? undefined : nearest(dirname(folder), names, disk, dependencies));
}

function read(path: string, disk: Disk): Remembered {
  const { createFilesMatcher, createPathsMatcher, parseTsconfig } = require("get-tsconfig") as typeof GetTsconfig;
  // The library's cache is the only record of the files that `extends` led it to.
  const calls = new Map<string, string>();
  const files = [path];
  const configAt = (each: string, config = parseTsconfig(each, calls)): Config => {
    const [aliases, includes] = [
      createPathsMatcher({ path: each, config }),
      createFilesMatcher({ path: each, config }, true),
    ];
    return {
      path: each,
      options: config.compilerOptions ?? {},
      aliasesOf: (specifier) => aliases?.(specifier) ?? [],
      includes: (file) => includes(file.replaceAll(sep, "/")) !== undefined,
    };
  };
  let settings: ImportSettings;
  try {
    const config = parseTsconfig(path, calls);
    // Vite's and Nx's templates keep `paths` in a configuration that the nearest one only refers to.
    const referred = (config.references ?? [])
      .map((each) => resolve(dirname(path), each.path))
      .filter((each) => each.endsWith(".json"));
    files.push(...referred);
    settings = {
      configs: [configAt(path, config), ...referred.filter((each) => disk.stamp(each)).map((each) => configAt(each))],
    };
  } catch (error) {
    settings = { configs: [], failure: (error as Error).message };
  }
  for (const call of calls.keys()) {
    files.push(...(/^readFileSync:(.*):utf-?8$/s.exec(call)?.slice(1) ?? []).map((each) => resolve(each)));
  }
  return { ...settings, texts: new Map(files.map((file) => [file, disk.content(file)?.text])) };
}
