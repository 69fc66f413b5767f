/** The "boilermates" key of the nearest package.json, on which every host and the command agree. */
import { dirname, isAbsolute, posix, resolve } from "node:path";
import { listOf, quote, suggest } from "../errors/wording";
import { ROLE_OPTIONS, type ProjectSettings } from "../read/role-options";
import { Dependencies, Disk, FileCache } from "./imports/disk";
import { nearest } from "./imports/tsconfig";

export const SETTINGS_KEY = "boilermates";

export interface Settings extends ProjectSettings {
  /** Where the companions are not beside their sources: their folder, which mirrors the package's root. */
  companions?: { root: string; folder: string };
  imports?: boolean;
}

const NONE: Settings = {};
const manifests = new FileCache(readSettings);

/** The same object for as long as the file is the same. */
export function settingsIn(folder: string, disk = new Disk(), dependencies = new Dependencies()): Settings {
  const manifest = nearest(resolve(folder), ["package.json"], disk, dependencies);
  return (manifest !== undefined && manifests.get(manifest, disk)) || NONE;
}

class BadSetting extends Error {
  constructor(
    problem: string,
    readonly fix: string,
  ) {
    super(problem);
  }
}

function readSettings(text: string, path: string): Settings {
  if (!text.includes(quote(SETTINGS_KEY))) return NONE;
  try {
    const given = parseManifest(text)?.[SETTINGS_KEY];
    if (given === undefined) return NONE;
    const { companions, roles = {}, imports } = readTable(given, SETTINGS_KEY, ["companions", "roles", "imports"]);
    const options = readTable(roles, `${SETTINGS_KEY}.roles`, Object.keys(ROLE_OPTIONS));
    for (const [key, { values }] of Object.entries(ROLE_OPTIONS)) checkChoice(options[key], `roles.${key}`, values);
    checkChoice(imports, "imports", [true, false]);
    return {
      companions: companions === undefined ? undefined : readFolder(companions, dirname(path)),
      roles: options,
      imports: imports as boolean | undefined,
    };
  } catch (error) {
    if (!(error instanceof BadSetting)) throw error;
    return { fault: { problem: `In ${path}, ${error.message}.`, fix: error.fix } };
  }
}

function parseManifest(text: string): Record<string, unknown> | null {
  try {
    return JSON.parse(text) as Record<string, unknown> | null;
  } catch (error) {
    throw new BadSetting(`the text is not JSON: ${(error as Error).message}`, "Correct it.");
  }
}

function readTable(given: unknown, name: string, keys: string[]): Record<string, unknown> {
  if (typeof given !== "object" || given === null || Array.isArray(given)) {
    throw new BadSetting(`${name} is not an object`, `Its keys are ${listOf(keys.map(quote), "and")}.`);
  }
  const unknown = Object.keys(given).find((key) => !keys.includes(key));
  if (unknown !== undefined) throw new BadSetting(`${name} has no key ${quote(unknown)}`, suggest(unknown, keys));
  return given as Record<string, unknown>;
}

function checkChoice(given: unknown, name: string, values: readonly (string | boolean)[]): void {
  if (given === undefined || values.some((value) => value === given)) return;
  const [text, words] = [JSON.stringify(given), values.filter((value) => typeof value === "string")];
  const fix = words.length === 0 ? "Use true or false." : suggest(typeof given === "string" ? given : text, words);
  throw new BadSetting(`${SETTINGS_KEY}.${name} cannot be ${text}`, fix);
}

/** Only inside the package does a companion resolve imports as its source does. The rest would be a pattern in tsconfig.json. */
const UNFIT_FOLDER = /^\.{0,2}(\/|$)|(^|\/)(node_modules|\.git)(\/|$)|[*?:\n]/;

function readFolder(given: unknown, root: string): Settings["companions"] {
  const name = typeof given === "string" ? posix.normalize(given.replaceAll("\\", "/")) : "";
  if (isAbsolute(name) || UNFIT_FOLDER.test(name)) {
    throw new BadSetting(
      `${SETTINGS_KEY}.companions cannot be ${JSON.stringify(given)}`,
      'Name a folder inside the package and outside node_modules, such as ".boilermates".',
    );
  }
  return { root, folder: resolve(root, name) };
}
