/**
 * Has Vite's dev server, and Vitest, transform a file again when one that it looked into changes. `addWatchFile` will not
 * do there: it must name a module that exists, and a file that is also imported only has its importer's URLs renewed.
 */
import { Dependants } from "../project/dependants";
import type { Dependencies } from "../project/imports/disk";
import { PathWatcher } from "../project/path-watcher";
import type { Reviews } from "../project/reviews";
import type { Snapshot } from "../project/surroundings";

interface Watcher {
  emit(event: "change", path: string): unknown;
}

export class ServedFiles {
  readonly #transformed = new Dependants();
  readonly #watchers = new Set<Watcher>();
  /** The server's own watcher sees neither `node_modules` nor what is outside the root and not loaded. */
  #outside: PathWatcher | undefined;

  constructor(
    readonly reviews: Reviews,
    readonly refresh: (sources: string[]) => void,
  ) {}

  reportTo(watcher: Watcher): void {
    this.#watchers.add(watcher);
    this.#outside ??= new PathWatcher(
      () => [...this.#transformed.paths, ...this.reviews.paths],
      () => this.changed(),
    );
    this.#outside.update();
  }

  record(source: string, dependencies: Dependencies, snapshot: Snapshot): void {
    this.#transformed.record(source, dependencies, snapshot);
    if (!dependencies.isEmpty) this.#outside?.update();
  }

  /** With no path, any file may have changed. */
  changed(path?: string): void {
    this.refresh(this.reviews.takeOutdated(path));
    for (const source of this.#transformed.takeOutdated(path)) {
      for (const watcher of this.#watchers) watcher.emit("change", source);
    }
    if (path !== undefined) this.#outside?.update();
  }

  close(): void {
    this.#outside?.close();
    this.#outside = undefined;
    this.#watchers.clear();
  }
}
