/** `boilermates build` on TypeScript 7. */
import type { Mode } from "../compile";
import type { Installed } from "../../../project/checker/compiler";
import { type Native, startNative, STATUS } from "./api";
import { buildProject, type Built } from "./project";
import { Reporter } from "./reporter";
import { planBuild } from "./solution";
import { Watcher } from "./watcher";

/** Resolves to the exit code. In watch mode the process stays alive after that. */
export async function compileNatively(installed: Installed, configPath: string, mode: Mode): Promise<number> {
  const native = await startNative(installed);
  if (mode.watch) return new Watcher(native, configPath, mode).start().then(() => STATUS.success);
  try {
    return await compileOnce(native, configPath, mode);
  } finally {
    await native.api.close();
  }
}

async function compileOnce(native: Native, configPath: string, mode: Mode): Promise<number> {
  const { projects, cycles } = await planBuild(native.api, configPath, mode.references);
  const reporter = new Reporter(native, projects.at(-1)!.config?.options);
  reporter.project(cycles);
  const results: Built[] = [];
  for (const project of cycles.length === 0 ? projects : []) {
    const built = await buildProject(native, project, mode);
    reporter.project(built.diagnostics, built.listed);
    results.push(built);
  }
  reporter.summary([...cycles, ...results.flatMap(({ diagnostics }) => diagnostics)]);
  return cycles.length > 0 ? STATUS.referenceCycle : Math.max(...results.map(({ status }) => status));
}
