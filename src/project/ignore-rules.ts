/** Which paths under one folder git would ignore. */
import { existsSync, readFileSync } from "node:fs";
import { basename, dirname, join, relative, sep } from "node:path";
import ignore, { type Ignore } from "ignore";
import { isCompanion } from "../model/file-kinds";
import { isInNodeModules } from "./companion-file";
import { trackedDespiteRules } from "./tracked-files";

export class IgnoreRules {
  readonly #top: string;
  readonly #rules = new Map<string, RuleSet[]>();
  readonly #excludedFolders = new Map<string, boolean>();
  readonly #tracked = new Map<string, Set<string>>();

  constructor(readonly root: string) {
    this.#top = repositoryOf(root) ?? (root.startsWith(process.cwd() + sep) ? process.cwd() : root);
    // A folder that the user named is wanted, even if it is ignored.
    if (this.#isExcluded(root, true)) {
      this.#rules.set(
        root,
        this.#rulesFor(root).filter((set) => !set.covers(root)),
      );
      this.#excludedFolders.set(root, false);
    }
  }

  ignores(path: string, isFolder: boolean): boolean {
    if (!path.startsWith(join(this.root, sep)) || path === this.root) return false;
    const name = basename(path);
    if (name === ".git" || isInNodeModules(path.slice(this.root.length))) return true;
    // A companion follows its source, even for those who choose not to commit companions.
    if (!isFolder && isCompanion(name)) return false;
    return this.#isExcluded(path, isFolder) && !this.#isTracked(path);
  }

  #isExcluded(path: string, isFolder: boolean): boolean {
    if (path === this.#top) return false;
    let excluded = isFolder ? this.#excludedFolders.get(path) : undefined;
    if (excluded !== undefined) return excluded;
    const parent = dirname(path);
    excluded = (this.#isExcluded(parent, true) && !isRepository(parent)) || this.#matches(path, isFolder);
    if (isFolder) this.#excludedFolders.set(path, excluded);
    return excluded;
  }

  #matches(path: string, isFolder: boolean): boolean {
    for (const set of this.#rulesFor(dirname(path))) {
      const { ignored, unignored } = set.test(path, isFolder);
      if (ignored || unignored) return ignored;
    }
    return false;
  }

  /** The nearest first, as it has the last word. A repository inside another takes no rules from it. */
  #rulesFor(folder: string): RuleSet[] {
    let sets = this.#rules.get(folder);
    if (sets) return sets;
    const isTop = isRepository(folder) || folder === this.#top;
    const files = [...(isTop ? [join(folder, ".git", "info", "exclude")] : []), join(folder, ".gitignore")];
    const text = files
      .filter((path) => existsSync(path))
      .map((path) => readFileSync(path, "utf8"))
      .join("\n");
    sets = [...(text ? [new RuleSet(folder, text)] : []), ...(isTop ? [] : this.#rulesFor(dirname(folder)))];
    this.#rules.set(folder, sets);
    return sets;
  }

  #isTracked(path: string): boolean {
    const repository = repositoryOf(dirname(path));
    if (!repository) return false;
    if (!this.#tracked.has(repository)) this.#tracked.set(repository, trackedDespiteRules(repository));
    return this.#tracked.get(repository)!.has(path);
  }
}

/** The patterns of one folder. */
class RuleSet {
  readonly #folder: string;
  readonly #patterns: Ignore;
  readonly #byDepth: Ignore[] = [];

  constructor(folder: string, text: string) {
    this.#folder = folder;
    this.#patterns = patterns().add(text);
  }

  /** What is said of the path itself. Its folders are not judged here, as a deeper file may have let them back in. */
  test(path: string, isFolder: boolean): ReturnType<Ignore["test"]> {
    const parts = this.#partsOf(path);
    const folders = parts.slice(1).map((_, depth) => `!/${"*/".repeat(depth + 1)}`);
    const own = (this.#byDepth[parts.length] ??= patterns().add(this.#patterns).add(folders));
    return own.test(parts.join("/") + (isFolder ? "/" : ""));
  }

  covers(folder: string): boolean {
    return folder !== this.#folder && this.#patterns.ignores(`${this.#partsOf(folder).join("/")}/`);
  }

  #partsOf(path: string): string[] {
    return relative(this.#folder, path).split(sep);
  }
}

function patterns(): Ignore {
  return ignore({ ignorecase: false, allowRelativePaths: true });
}

function isRepository(folder: string): boolean {
  return existsSync(join(folder, ".git"));
}

function repositoryOf(folder: string): string | undefined {
  if (isRepository(folder)) return folder;
  return folder === dirname(folder) ? undefined : repositoryOf(dirname(folder));
}
