/** Watches single paths, wherever they are, and whether or not they and their folders exist yet. */
import { type FSWatcher, statSync, watch } from "node:fs";
import { basename, dirname } from "node:path";

/** Long enough for an editor to finish saving, and well short of the 250 ms that TypeScript waits. */
export const SETTLE_MS = 40;

/** It does not keep the process alive. */
export class PathWatcher {
  #watchers: FSWatcher[] = [];
  #followed = new Set<string>();
  #timer: NodeJS.Timeout | undefined;

  /** `onChange` may be called when nothing has changed. `paths` is asked again after each call. */
  constructor(
    readonly paths: () => string[],
    readonly onChange: () => void,
  ) {}

  /** Call it when there may be new paths. */
  update(): void {
    this.#timer ??= setTimeout(() => {
      this.#timer = undefined;
      this.onChange();
      this.#follow();
    }, SETTLE_MS).unref();
  }

  close(): void {
    clearTimeout(this.#timer);
    this.#timer = undefined;
    for (const watcher of this.#watchers.splice(0)) watcher.close();
  }

  /** Every folder is opened anew, since it may have been replaced by another of the same name. */
  #follow(): void {
    const [old, followed] = [this.#watchers, new Set<string>()];
    this.#watchers = [...entriesToWatch(this.paths())].flatMap(([folder, { inode, names }]) => {
      for (const name of names) followed.add(`${inode} ${name}`);
      try {
        const watcher = watch(folder, { persistent: false }, (_event, name) => {
          if (name === null || names.has(name) || name === basename(folder)) this.update();
        });
        return [watcher.on("error", () => watcher.close())];
      } catch {
        // One that may not be watched, such as a folder above the user's home.
        return [];
      }
    });
    for (const watcher of old) watcher.close();
    // A path may have changed between being read and being watched.
    if ([...followed].some((each) => !this.#followed.has(each))) this.update();
    this.#followed = followed;
  }
}

interface Folder {
  inode: number;
  names: Set<string>;
}

/** For each path, the nearest folder that exists, and the entry of it that leads there. */
function entriesToWatch(paths: string[]): Map<string, Folder> {
  const folders = new Map<string, Folder>();
  const pending = new Set(paths);
  for (const path of pending) {
    const parent = dirname(path);
    const folder = folders.get(parent) ?? folderAt(parent);
    folder?.names.add(basename(path));
    if (folder) folders.set(parent, folder);
    else pending.add(parent);
  }
  return folders;
}

function folderAt(path: string): Folder | undefined {
  try {
    const stats = statSync(path, { throwIfNoEntry: false });
    return stats?.isDirectory() ? { inode: stats.ino, names: new Set() } : undefined;
  } catch {
    return undefined;
  }
}
