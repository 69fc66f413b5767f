/** Watch mode. An event only makes it look: what is built again follows from the files as they then are. */
import { type FSWatcher, watch } from "node:fs";
import { PathWatcher } from "../../../project/path-watcher";
import type { Mode } from "../compile";
import type { Native } from "./api";
import { buildProject, type Built, type Project } from "./project";
import { haveChanged, stampsOf } from "./record";
import { Reporter } from "./reporter";
import { Scout } from "./scout";
import { type Plan, planBuild } from "./solution";

/** The codes of the errors which say that a module, its types or a referenced file cannot be found. */
const NOT_FOUND = new Set([2307, 2688, 2732, 2792, 2834, 2835, 2875, 2882, 6053, 6231, 6305, 7016]);

export class Watcher {
  readonly #scout: Scout;
  readonly #built = new Map<string, Built>();
  readonly #files = new PathWatcher(
    () => this.#paths,
    () => void this.#wake(),
  );
  #paths: string[] = [];
  #folders = new Map<string, FSWatcher>();
  /** The projects and cycles of the last report. */
  #outline: string | undefined;
  #isBusy = false;
  #isAsked = false;

  constructor(
    readonly native: Native,
    readonly configPath: string,
    readonly mode: Mode,
  ) {
    this.#scout = new Scout(native);
  }

  /** The compiler's process keeps this one alive. */
  start(): Promise<void> {
    return this.#wake();
  }

  async #wake(): Promise<void> {
    this.#isAsked = true;
    if (this.#isBusy) return;
    this.#isBusy = true;
    while (this.#isAsked) {
      this.#isAsked = false;
      await this.#look();
    }
    this.#isBusy = false;
  }

  async #look(): Promise<void> {
    const [plan, configFiles, folders] = await this.#scout.observe((api) =>
      planBuild(api, this.configPath, this.mode.references),
    );
    const projects = plan.cycles.length === 0 ? plan.projects : [];
    const outline = JSON.stringify([plan.projects.map(({ path }) => path), plan.cycles]);
    const isDue = outline !== this.#outline || projects.some((project) => this.#isOutdated(project));
    if (isDue) await this.#build(plan, projects);
    this.#outline = outline;

    const inputs = projects.flatMap(({ path }) => [...this.#built.get(path)!.inputs.keys()]);
    const known = new Set(this.#paths);
    this.#paths = [...configFiles, ...folders, ...inputs];
    this.#follow(folders);
    // Something may have changed between being read and being watched.
    if (isDue || this.#paths.some((path) => !known.has(path))) this.#files.update();
  }

  #isOutdated({ path, config }: Project): boolean {
    const last = this.#built.get(path);
    return !last || JSON.stringify(last.config) !== JSON.stringify(config) || haveChanged(last.inputs);
  }

  async #build({ projects: all, cycles }: Plan, projects: Project[]): Promise<void> {
    const reporter = new Reporter(this.native, all.at(-1)!.config?.options);
    reporter.watchStarts(this.#outline === undefined);
    reporter.project(cycles);
    let errors = cycles.length;
    for (const project of projects) {
      const isOutdated = this.#isOutdated(project);
      const built = isOutdated ? await buildProject(this.native, project, this.mode) : this.#built.get(project.path)!;
      reporter.project(built.diagnostics, isOutdated ? built.listed : []);
      errors += built.diagnostics.length;
      if (isOutdated) this.#built.set(project.path, await this.#withLookups(built));
    }
    reporter.watchEnds(errors);
  }

  async #withLookups(built: Built): Promise<Built> {
    if (!built.config || !built.diagnostics.some(({ code }) => NOT_FOUND.has(code))) return built;
    const lookups = stampsOf(await this.#scout.lookups(built.config), built.startedAt);
    return { ...built, inputs: new Map([...lookups, ...built.inputs]) };
  }

  /** Every folder is opened anew, since it may have been replaced by another of the same name. */
  #follow(folders: string[]): void {
    const old = this.#folders;
    this.#folders = new Map();
    for (const folder of folders) {
      try {
        const watcher = watch(folder, (event) => event === "rename" && this.#files.update());
        this.#folders.set(
          folder,
          watcher.on("error", () => watcher.close()),
        );
      } catch {
        // It is not there yet, and is awaited with the other paths.
      }
    }
    for (const watcher of old.values()) watcher.close();
  }
}
