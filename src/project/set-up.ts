/** What a package needs in order to keep its companions in a folder that git ignores. */
import { existsSync, readdirSync } from "node:fs";
import { basename, dirname, join, posix, relative, resolve, sep } from "node:path";
import { parseTsconfig, type TsConfigJsonResolved } from "get-tsconfig";
import { quote } from "../errors/wording";
import { companionBeside, isTypeScript } from "../model/file-kinds";
import { mayImportPackage, withoutMark } from "../pipeline/parse";
import { stringValue } from "../syntax/ast";
import { isWithin } from "./companion-place";
import { discover } from "./discover";
import { textIfReadable } from "./imports/disk";
import { SETTINGS_KEY, settingsIn } from "./settings";
import { JsonFile, TextFile } from "./text-edits";

/** An install must not fail for a mistake in a model, nor where development dependencies are left out. */
const PREPARE = "boilermates generate || echo The companions were not generated.";

const slashed = (path: string): string => path.replaceAll(sep, "/");

/** The files to be changed, none of which is written yet. */
export function planSetUp(root: string): TextFile[] {
  const folder = settingsIn(root).companions?.folder ?? join(root, ".boilermates");
  const name = slashed(relative(root, folder));
  const mirror: Mirror = (path) =>
    isWithin(root, path) && !isWithin(folder, path) ? join(folder, relative(root, path)) : undefined;
  const { sources, companions } = discover([root]);
  const inside = [...sources].find((path) => isWithin(folder, path));
  if (inside) {
    const problem = `${name} holds sources, such as ${relative(root, inside)}, and git would ignore them. Give the companions a folder of their own.`;
    throw Object.assign(new Error(problem), { path: join(root, "package.json") });
  }
  const moved = new Set(
    [...companions, ...[...sources].map(companionBeside)].filter((path) => ownerOf(dirname(path)) === root),
  );
  const files = [
    withSettings(new JsonFile(join(root, "package.json")), name),
    ...configsIn(root, sources).map((path) => withIncludes(new JsonFile(path), mirror, sources)),
    withIgnored(new TextFile(join(root, ".gitignore")), name),
    ...[...sources].map((path) => withReferences(new TextFile(path), mirror, moved)),
  ];
  return files.filter(({ changes }) => changes.length > 0);
}

/** Where the companions of a folder go, or where one goes. */
type Mirror = (path: string) => string | undefined;

const ownerOf = (folder: string): string =>
  existsSync(join(folder, "package.json")) ? folder : ownerOf(dirname(folder));

function withSettings(manifest: JsonFile, name: string): JsonFile {
  // A comment or a trailing comma, which tsconfig.json may have, is more than npm reads.
  try {
    JSON.parse(withoutMark(manifest.text));
  } catch (error) {
    manifest.at();
    throw Object.assign(error as Error, { path: manifest.path });
  }
  const set = (keys: string[], value: unknown): void => {
    manifest.set(keys, value);
    manifest.changes.push(`set ${keys.join(".")} to ${JSON.stringify(value)}`);
  };
  const script = manifest.at("scripts", "prepare");
  const prepare = script && stringValue(script);
  if (!prepare?.includes("boilermates generate")) {
    set(["scripts", "prepare"], prepare ? `(${PREPARE}) && ${prepare}` : PREPARE);
  }
  if (!manifest.at(SETTINGS_KEY, "companions")) set([SETTINGS_KEY, "companions"], name);
  if (!manifest.at(SETTINGS_KEY, "imports")) set([SETTINGS_KEY, "imports"], true);
  return manifest;
}

/** Those in this package's folders that lead to a source. */
function configsIn(root: string, sources: Set<string>): string[] {
  const folders = new Set([root, ...[...sources].map(dirname).filter((folder) => ownerOf(folder) === root)]);
  for (const folder of folders) if (folder !== root) folders.add(dirname(folder));
  return [...folders].flatMap((folder) =>
    readdirSync(folder).flatMap((name) => (/^tsconfig(\..+)?\.json$/.test(name) ? join(folder, name) : [])),
  );
}

/** What it extends may not be installed or generated yet. */
function readConfig(path: string): TsConfigJsonResolved {
  try {
    return parseTsconfig(path);
  } catch (error) {
    throw Object.assign(error as Error, { path });
  }
}

/** A companion brings its source into the program, so a config gets those of its own sources and no others. */
function withIncludes(config: JsonFile, mirror: Mirror, sources: Set<string>): JsonFile {
  const folder = dirname(config.path);
  const [include, files, exclude] = ["include", "files", "exclude"].map((key) => config.list(key));
  const mirrored = (path: string, pattern = ""): string[] => {
    const place = mirror(path);
    return place === undefined ? [] : [posix.join(slashed(relative(folder, place)), pattern)];
  };
  const patternsFor = (entry: string): string[] => {
    const [, start, rest] = /^([^*?]*(?:\/|$)|)(.*)$/.exec(entry.replace("${configDir}", ".").replaceAll("\\", "/"))!;
    const path = resolve(folder, start!);
    if (/(^|\/)\.\w/.test(start!)) return [];
    if (rest || !/\.\w+$/.test(start!)) {
      return mirrored(path, rest && !rest.includes("/") && rest !== "**" ? "*" : "**/*");
    }
    return isTypeScript(path) && mayImportPackage(textIfReadable(path) ?? "") ? mirrored(companionBeside(path)) : [];
  };
  const add = (key: string, inherited: string[], wanted: string[]): void => {
    const added = [...new Set(wanted)].filter((each) => !inherited.includes(each));
    if (added.length === 0) return;
    if (config.at(key)) for (const each of added) config.push(key, each);
    else config.set([key], [...inherited, ...added]);
    config.changes.push(`added ${added.map(quote).join(", ")} to ${key}`);
  };
  // Any other config that lists nothing is a base, or takes its list from the main one.
  if (include || files || basename(config.path) === "tsconfig.json") {
    const all = include ? { include, files } : readConfig(config.path);
    const included = all.include ?? (all.files ? [] : ["**/*"]);
    add("include", included, [...included, ...(all.files ?? [])].flatMap(patternsFor));
  }
  const holdsSources = (path: string): boolean =>
    [...sources].some((each) => each !== path && isTypeScript(each) && isWithin(path, each));
  const excludedBy = (entry: string): string[] => {
    const whole = entry.replaceAll("\\", "/").replace(/\/\*\*(\/\*)?$/, "");
    const [, start, rest] = /^([^*?]*(?:\/|$)|)(.*)$/.exec(whole)!;
    const path = resolve(folder, start!);
    // A pattern that starts with a star reaches into the companions' folder as it is.
    return (start || !rest) && holdsSources(path) && !/\.\w+$/.test(rest!) ? mirrored(path, rest) : [];
  };
  add("exclude", exclude ?? [], (exclude ?? []).flatMap(excludedBy));
  return config;
}

/** Git reads the file as bytes, and ends a line only at a line feed. */
function withIgnored(file: TextFile, name: string): TextFile {
  const pattern = name.replace(/[[\]\\]/g, "\\$&");
  if (file.saveAsUtf8()) file.changes.push("saved as UTF-8, since git cannot read UTF-16");
  if (file.text.split("\n").some((line) => line.trim().replace(/^\/|\/$/g, "") === pattern)) return file;
  const lineEnd = file.lineEnd === "\r" ? "\n" : file.lineEnd;
  file.text += `${/(^|\n)$/.test(file.text) ? "" : lineEnd}/${pattern}/${lineEnd}`;
  file.changes.push(`added /${pattern}/`);
  return file;
}

/** A package that exports its source names its companions. */
function withReferences(source: TextFile, mirror: Mirror, moved: Set<string>): TextFile {
  const folder = dirname(source.path);
  source.text = source.text.replace(/(?<=^\uFEFF?\/\/\/ *<reference path=["'])[^"']+/gm, (path) => {
    const place = moved.has(resolve(folder, path)) ? mirror(resolve(folder, path)) : undefined;
    if (place === undefined) return path;
    source.changes.push(`pointed its reference to ${path} at the new place`);
    return slashed(relative(folder, place));
  });
  return source;
}
