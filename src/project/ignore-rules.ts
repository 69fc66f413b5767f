/** What `.gitignore` files say about the paths under one folder. */
import { existsSync, readFileSync } from "node:fs";
import { basename, dirname, join, relative, sep } from "node:path";
import ignore, { type Ignore } from "ignore";
import { isCompanion } from "../model/file-kinds";

interface RuleSet {
  folder: string;
  patterns: Ignore;
}

export class IgnoreRules {
  readonly #root: string;
  readonly #top: string;
  readonly #byFolder = new Map<string, RuleSet[]>();

  constructor(root: string) {
    this.#root = root;
    this.#top = repositoryOf(root) ?? (root.startsWith(process.cwd() + sep) ? process.cwd() : root);
  }

  ignores(path: string, isFolder: boolean): boolean {
    if (!path.startsWith(this.#root) || path === this.#root) return false;
    const name = basename(path);
    if (name === "node_modules" || name === ".git") return true;
    // A companion follows its source, even for those who choose not to commit companions.
    if (!isFolder && isCompanion(name)) return false;
    for (const set of this.#rulesFor(dirname(path))) {
      const { ignored, unignored } = test(set, path, isFolder);
      if (ignored || unignored) return ignored;
    }
    return false;
  }

  /** The nearest first, as it has the last word. */
  #rulesFor(folder: string): RuleSet[] {
    let sets = this.#byFolder.get(folder);
    if (sets) return sets;
    const inherited = folder === this.#top || folder === dirname(folder) ? [] : this.#rulesFor(dirname(folder));
    const text = [join(folder, ".git", "info", "exclude"), join(folder, ".gitignore")]
      .filter((path) => existsSync(path))
      .map((path) => readFileSync(path, "utf8"))
      .join("\n");
    sets = text
      ? [{ folder, patterns: ignore({ ignorecase: false, allowRelativePaths: true }).add(text) }, ...inherited]
      : inherited;
    // A folder that the user named is wanted, even if it is ignored.
    if (folder === this.#root) sets = sets.filter((set) => set.folder === folder || !test(set, folder, true).ignored);
    this.#byFolder.set(folder, sets);
    return sets;
  }
}

function test({ folder, patterns }: RuleSet, path: string, isFolder: boolean): ReturnType<Ignore["test"]> {
  return patterns.test(relative(folder, path).split(sep).join("/") + (isFolder ? "/" : ""));
}

function repositoryOf(folder: string): string | undefined {
  if (existsSync(join(folder, ".git"))) return folder;
  return folder === dirname(folder) ? undefined : repositoryOf(dirname(folder));
}
