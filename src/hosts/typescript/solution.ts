/** A project with its references. What a source expands to is known only once the projects before it are built. */
import { resolve } from "node:path";
import type TS from "typescript";
import { isCompanion, isSource } from "../../model/file-kinds";
import { type Survey, surveyProject } from "../../project/project";
import { removeForeignBuildInfo, storedLedger } from "./build-info";
import { type Compiler, readConfig, sourcesAndCompanions } from "./compiler";
import { currentSnapshot, digestOf, lookAgain, reviews } from "./expansions";
import type { Ledger } from "./versions";

type Host = TS.SolutionBuilderHostBase<TS.EmitAndSemanticDiagnosticsBuilderProgram>;

/** It prints nothing, since a warning may be only that another project is not built yet. */
function refreshQuietly(names: readonly string[]): Survey {
  return surveyProject(sourcesAndCompanions(names), { update: true, reviews, snapshot: currentSnapshot() });
}

export class Solution {
  /** For each source, the ledger of its project's last build. */
  readonly #ledgers = new Map<string, Ledger>();

  /** Make it before TypeScript lists the projects' files or reads their caches. */
  constructor(
    readonly ts: Compiler,
    configPath: string,
  ) {
    const paths = new Set([configPath]);
    for (const path of paths) {
      const config = readConfig(ts, path);
      if (!config) continue;
      refreshQuietly(config.fileNames);
      // `tsc -b` keeps a cache for every project.
      const options = { ...config.options, incremental: true };
      removeForeignBuildInfo(ts, options);
      const ledger = storedLedger(ts, options);
      for (const name of config.fileNames.filter(isSource)) this.#ledgers.set(resolve(name), ledger);
      for (const reference of config.projectReferences ?? []) paths.add(ts.resolveProjectReferencePath(reference));
    }
  }

  get sources(): string[] {
    return [...this.#ledgers.keys()];
  }

  /** The builder skips a project by the times of its own files, which it asks for when that project's turn comes. */
  join<Given extends Host>(host: Given): Given {
    const getModifiedTime = host.getModifiedTime.bind(host);
    host.getModifiedTime = (name) => {
      if (isCompanion(name)) refreshQuietly([name]);
      return this.#expandsDifferently(name) ? new Date() : getModifiedTime(name);
    };
    host.afterProgramEmitAndDiagnostics = lookAgain;
    return host;
  }

  /** The files of a project whose turn has come. A companion may be new since they were listed. */
  rootsOf(listed: readonly string[], options: TS.CompilerOptions): readonly string[] {
    const paths = new Set(listed.map((name) => resolve(name)));
    const isAsListed = refreshQuietly(listed).companions.every(
      ({ path, state }) => paths.has(path) && state !== "orphaned",
    );
    return isAsListed ? listed : (readConfig(this.ts, options.configFilePath as string)?.fileNames ?? listed);
  }

  #expandsDifferently(fileName: string): boolean {
    const ledger = this.#ledgers.get(resolve(fileName));
    const digest = ledger && digestOf({ fileName, text: this.ts.sys.readFile(fileName) ?? "" });
    return digest !== undefined && digest !== ledger?.get(resolve(fileName))?.[1];
  }
}
