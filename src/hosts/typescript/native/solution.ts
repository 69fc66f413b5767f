/** The projects that one command builds. */
import { join, sep } from "node:path";
import { type Api, type Diagnostic, errorOf, readConfig } from "./api";
import type { Project } from "./project";

export interface Plan {
  /** Each comes after those that it refers to, so the one that was named is last. */
  projects: Project[];
  /** With one of these, nothing is built. */
  cycles: Diagnostic[];
}

export async function planBuild(api: Api, configPath: string, withReferences: boolean): Promise<Plan> {
  const plan: Plan = { projects: [], cycles: [] };
  const visit = async (given: string, trail: string[], mayBeCircular: boolean): Promise<void> => {
    const path = given.replaceAll(sep, "/");
    if (plan.projects.some((project) => project.path === path)) return;
    if (trail.includes(path)) {
      const text = `Project references may not form a circular graph. Cycle detected: ${trail.join("\n")}`;
      if (!mayBeCircular) plan.cycles.push(errorOf(6202, text));
      return;
    }
    const config = await readConfig(api, path);
    for (const reference of (withReferences && config?.projectReferences) || []) {
      const file = reference.path.endsWith(".json") ? reference.path : join(reference.path, "tsconfig.json");
      await visit(file, [...trail, path], mayBeCircular || !!reference.circular);
    }
    plan.projects.push({ path, config });
  };
  await visit(configPath, [], false);
  return plan;
}
