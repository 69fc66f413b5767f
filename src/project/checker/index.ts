/** The checker's answers, each kept for as long as the files that gave it stay the same. So a warm build starts no checker. */
import { readdirSync } from "node:fs";
import { dirname, join } from "node:path";
import { once } from "../../model/once";
import type { Answer, Question } from "../../read/types/answer";
import { CacheFolder } from "../cache-folder";
import { digest, digestOfFiles } from "../dependants";
import { Dependencies } from "../imports/disk";
import { importSettingsFor, nearest } from "../imports/tsconfig";
import { readText } from "../source-text";
import { CompilerError } from "./compiler";
import type * as Sessions from "./session";

interface Kept {
  answer: Answer;
  paths: string[];
  state: string;
}

const LOCKFILES = ["package-lock.json", "pnpm-lock.yaml", "yarn.lock", "bun.lock"];

const known = new Map<string, Kept>();
const folders = new Map<string, CacheFolder>();

/** Of the code that makes an answer. */
const maker = once((): string => {
  const names = readdirSync(__dirname).filter((name) => /\.js$|\.d\.ts$/.test(name));
  return digest(
    names
      .sort()
      .map((name) => readText(join(__dirname, name)))
      .join(),
  );
});

export function ask(compiled: string, question: Question, files: Sessions.Files, all: Dependencies): Answer {
  const { disk } = files;
  const dependencies = new Dependencies();
  const config = importSettingsFor(compiled, disk, dependencies).configs[0]?.path;
  const compiler = nearest(dirname(compiled), ["node_modules/typescript/package.json"], disk, dependencies);
  // An answer names only the entry of each package. The lockfile stands for all that lies behind those.
  for (const name of compiler ? LOCKFILES : []) disk.has(join(compiler!, "../../..", name), dependencies);
  const key = JSON.stringify([maker(), config, compiler, question.path, question.basis]);
  const folder = cacheNear(config ?? compiled);
  const isCurrent = (kept: Kept | undefined): boolean => !!kept && kept.state === digestOfFiles(kept.paths, files);
  if (!isCurrent(known.get(key))) {
    const stored = folder?.read(key) as Kept | undefined;
    const kept = isCurrent(stored) ? stored! : answer(compiled, config, question, files, dependencies);
    // What is broken may be mended in a file that nothing here knows of.
    if (isSound(kept.answer)) {
      known.set(key, kept);
      if (kept !== stored) folder?.write(key, kept);
    } else {
      all.add(dependencies);
      return kept.answer;
    }
  }
  const kept = known.get(key)!;
  for (const path of kept.paths) disk.has(path, all);
  all.add(dependencies);
  return kept.answer;
}

function answer(
  compiled: string,
  config: string | undefined,
  question: Question,
  files: Sessions.Files,
  dependencies: Dependencies,
): Kept {
  let given: Answer;
  try {
    given = (require("./session") as typeof Sessions)
      .sessionFor(compiled, config)
      .answer(question, files, dependencies);
  } catch (error) {
    if (!(error instanceof CompilerError)) throw error;
    given = { failure: { text: "", fix: `TypeScript's checker is asked about such a type. ${error.message}` } };
  }
  const { paths } = dependencies;
  return { answer: given, paths, state: digestOfFiles(paths, files) };
}

const isSound = (given: Answer): boolean =>
  "types" in given && !given.types.some((each) => each.kind === "refused" && each.why.cause === "import");

/** One for each place, since it measures itself at its first write. */
function cacheNear(path: string): CacheFolder | undefined {
  const found = CacheFolder.near(dirname(path));
  if (found && !folders.has(found.path)) folders.set(found.path, found);
  return found && folders.get(found.path);
}
