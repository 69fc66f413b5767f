/** `boilermates.macro/nest` */
import { existsSync, realpathSync } from "node:fs";
import { dirname, resolve } from "node:path";
import type TS from "typescript";
import { PACKAGE_NAME } from "../model/package-name";
import { chosen } from "../project/imports/tsconfig";
import { outdateFilesOfLateCompanions } from "./nest/late-companions";
import { sortMistakesFirst, stopOnMistakes } from "./nest/mistakes";
import { removeBuildInfo, removeForeignBuildInfo, storedLedger } from "./typescript/build-info";
import { followImports, followSources, refresh, refreshProgram } from "./typescript/companions";
import { loadCompiler, ownFiles } from "./typescript/compiler";
import { expandOnEmit, type ReadsFields } from "./typescript/emit";
import { mayBeMarked } from "./typescript/expansions";
import { standInFor } from "./typescript/stand-in";
import { type Ledger, ledgerOf, tieVersions, unnoticedIn } from "./typescript/versions";

// Nest does not tell a plugin. A wrong guess costs one more compilation, and never a wrong result.
const isWatching = process.argv.some((argument) => argument === "--watch" || argument === "-w");

// Only in watch mode are plugins loaded before the project is read.
if (isWatching) {
  if (existsSync("tsconfig.build.json")) chosen.config = resolve("tsconfig.build.json");
  refresh([process.cwd()]);
}

/** That of the last compilation, in watch mode. */
const ledgers = new Map<unknown, Ledger>();

/** A plugin for the Nest CLI's `tsc` builder. Nest calls this before each emit, with its `ts.Program`. */
export function before(options: object | undefined, nestProgram: object): () => <File>(file: File) => File {
  if (Object.keys(options ?? {}).length > 0) throw new Error(`${PACKAGE_NAME}/nest takes no options.`);
  const program = nestProgram as TS.Program;
  // The webpack builder calls plugins too, once, with a program that is not an incremental builder's.
  if (!("getBuildInfo" in program)) {
    throw new Error(`${PACKAGE_NAME}/nest serves the tsc builder. With webpack, use ${PACKAGE_NAME}/loader instead.`);
  }
  const ts = loadCompiler([process.cwd(), dirname(realpathSync(process.argv[1] ?? "."))]);
  const compilerOptions = program.getCompilerOptions();
  chosen.config = resolve(compilerOptions.configFilePath as string);
  if (isWatching) {
    followSources(program);
    followImports();
  }

  const { isStale, mistakesAcrossFiles } = refreshProgram(ts, program);
  if (!isWatching) stopOnMistakes(ts, program);
  if (!isWatching && mistakesAcrossFiles.length > 0) {
    throw new Error(`${PACKAGE_NAME} stopped the build for the mistake above.`);
  }
  const wasBuiltWithoutUs = ownFiles(program).some(mayBeMarked) && removeForeignBuildInfo(ts, compilerOptions);
  // Nest's builder has by now decided what to emit, from each file's own text.
  const unnoticed = unnoticedIn(
    program,
    ledgers.get(compilerOptions.configFilePath) ?? storedLedger(ts, compilerOptions),
  );
  tieVersions(program, (file) => !unnoticed.includes(file));
  if (isWatching) ledgers.set(compilerOptions.configFilePath, ledgerOf(program));
  if (!isStale && !wasBuiltWithoutUs && unnoticed.length === 0) {
    expandOnEmit(ts, program, isOtherPlugin);
    sortMistakesFirst(program);
    return unchanged;
  }
  if (isWatching) outdateFilesOfLateCompanions(ts, program);
  const hasEmitted = standInFor(ts, program, isOtherPlugin);
  sortMistakesFirst(program);
  queueMicrotask(() => {
    if (hasEmitted() || (!wasBuiltWithoutUs && unnoticed.length === 0)) return;
    removeBuildInfo(ts, compilerOptions);
    const fault = wasBuiltWithoutUs ? "was made without this plugin" : `is out of date for ${unnoticed[0]!.fileName}`;
    console.error(`boilermates: the incremental cache ${fault}. It is removed now: run this again.`);
    process.exitCode = 1;
  });
  return unchanged;
}

/** The work is done in `emit`, since a transformer comes too late for decorator metadata. */
const unchanged =
  () =>
  <File>(file: File): File =>
    file;

/** Nest's own transformer, for `paths`, comes first. */
const isOtherPlugin: ReadsFields = (transformer, index) => index > 0 && transformer !== unchanged;
