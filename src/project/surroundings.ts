/** Lets the analysis of one file see the others, and keeps the list of those that it did see. */
import { dirname, resolve } from "node:path";
import type { Links, Surroundings } from "../read/links";
import { Dependencies, Disk } from "./imports/disk";
import type * as Finding from "./imports/links";
import { type Settings, settingsIn } from "./settings";

/** The files as they are during one run. Share one between files that are analysed together, and no longer. */
export class Snapshot {
  readonly disk = new Disk();
  #finder: Finding.Finder | undefined;

  // Loaded here, so that a build whose files need no other never loads a resolver or a parser.
  get finder(): Finding.Finder {
    return (this.#finder ??= new (require("./imports/links") as typeof Finding).Finder(this.disk));
  }
}

export interface TrackedSurroundings extends Surroundings {
  /** What the output depends on. It is filled as the analysis goes, so it is there after a mistake too. */
  dependencies: Dependencies;
  /** What only the warnings depend on. */
  consultations: Dependencies;
  settings(): Settings;
  /** Whether the output has needed an import to be followed. */
  hasFollowed(): boolean;
}

/** With `consults`, warnings look into other files too, which is for a whole project's review and not for each build. */
export function surroundingsOf(
  filename: string,
  { snapshot = new Snapshot(), consults = false } = {},
): TrackedSurroundings {
  const [dependencies, consultations] = [new Dependencies(), new Dependencies()];
  const path = resolve(filename);
  let hasFollowed = false;
  const links = (record: Dependencies, opensPackages: boolean): Links => ({
    find(...asked) {
      hasFollowed ||= record === dependencies;
      return snapshot.finder.linksFor(record, opensPackages).find(...asked);
    },
    circleOf: (view) => snapshot.finder.linksFor(record, opensPackages).circleOf(view),
    ask(...asked) {
      hasFollowed ||= record === dependencies;
      return snapshot.finder.linksFor(record, opensPackages).ask(...asked);
    },
  });
  return {
    path,
    settings: () => settingsIn(dirname(path), snapshot.disk, dependencies),
    hasFollowed: () => hasFollowed,
    followed: links(dependencies, true),
    consulted: consults ? links(consultations, false) : undefined,
    dependencies,
    consultations,
  };
}
