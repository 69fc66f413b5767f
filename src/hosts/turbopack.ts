/** Turbopack fails a build whose loader names a dependency outside its root, and does not tell a loader where that is. */
import { resolve } from "node:path";
import { isWithin, realPathOf } from "../project/companion-place";
import { Dependencies } from "../project/imports/disk";

interface FindRoot {
  findRootDirAndLockFiles(folder: string): { rootDir: string };
}

const inferred = new Map<string, string>();

/** What Next.js takes for the root where the configuration names none. The project itself is always inside that. */
export function inferredRoot(project: string): string {
  if (!inferred.has(project)) {
    try {
      const finder = require(require.resolve("next/dist/lib/find-root", { paths: [project] })) as FindRoot;
      inferred.set(
        project,
        process.env.NEXT_PRIVATE_OUTPUT_TRACE_ROOT || finder.findRootDirAndLockFiles(project).rootDir,
      );
    } catch {
      inferred.set(project, project);
    }
  }
  return inferred.get(project)!;
}

export function isUnder(root: string, path: string): boolean {
  return [path, realPathOf(path)].every((each) => isWithin(realPathOf(resolve(root)), each));
}

/** A path that is missing outside the root needs no warning: Turbopack would not load a file that appeared there. */
export function withinRoot({ files, missing }: Dependencies, root: string, warn: (text: string) => void): Dependencies {
  const within = new Dependencies();
  const outside: string[] = [];
  for (const path of missing) if (isUnder(root, path)) within.own.set(path, false);
  for (const path of files) {
    if (isUnder(root, path)) within.own.set(path, true);
    else outside.push(path);
  }
  if (outside.length > 0) {
    warn(
      `boilermates: this file's code depends on ${outside.join(", ")}, outside Turbopack's root, so an edit there goes ` +
        "unseen until .next is removed. Set turbopack.root to a folder that holds both.",
    );
  }
  return within;
}
