import { existsSync, statSync } from "node:fs";
import { dirname, join, resolve } from "node:path";
import { quote } from "../errors/wording";
import { compile } from "../hosts/typescript/compile";
import { loadCompiler } from "../hosts/typescript/compiler";
import { CompilerError, findCompiler } from "../project/checker/compiler";
import { compileNatively } from "../hosts/typescript/native/compile";
import { chosen } from "../project/imports/tsconfig";
import { EXIT, UsageError } from "./exit";

export interface BuildOptions {
  project?: string;
  build?: boolean;
  watch?: boolean;
}

export function build(paths: string[], { project, build = false, watch = false }: BuildOptions): number {
  if (paths.length > 0) throw new UsageError("build takes no paths. Name a tsconfig file with -p.");
  const config = project === undefined ? nearestConfig(process.cwd()) : namedConfig(project);
  chosen.config = resolve(config);
  const [folders, mode] = [[dirname(config), process.cwd()], { references: build, watch }];
  try {
    const installed = findCompiler(folders);
    if (!installed.isNative) return compile(loadCompiler(folders), config, mode);
    void compileNatively(installed, config, mode)
      .catch(explain)
      .then((status) => (process.exitCode = status));
    // It stands until that compiler's process has answered.
    return EXIT.problem;
  } catch (error) {
    return explain(error);
  }
}

function explain(error: unknown): number {
  if (!(error instanceof CompilerError)) throw error;
  console.error(error.message);
  return EXIT.problem;
}

function namedConfig(project: string): string {
  const path = statSync(project, { throwIfNoEntry: false })?.isDirectory() ? join(project, "tsconfig.json") : project;
  if (!existsSync(path)) throw new UsageError(`There is no tsconfig file ${quote(path)}.`);
  return resolve(path);
}

function nearestConfig(folder: string): string {
  const path = join(folder, "tsconfig.json");
  if (existsSync(path)) return path;
  if (folder === dirname(folder)) throw new UsageError("There is no tsconfig.json in this folder or above it.");
  return nearestConfig(dirname(folder));
}
