/** JSON that outlives the process. Any of it may be missing, damaged or impossible to write, which only costs time. */
import { existsSync, mkdirSync, readdirSync, rmSync, statSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { PACKAGE_NAME } from "../model/package-name";
import { digest } from "./dependants";
import { textIfReadable } from "./imports/disk";

const MAX_BYTES = 200_000_000;

/** A file takes at least this much of a disk. */
const BLOCK = 4096;

/** As `digest` spells them. */
const ENTRY = /^[\w-]{22}\.entry$/;

export class CacheFolder {
  /** Bytes that may be written before the folder is measured again. */
  #room = 0;

  constructor(
    readonly path: string,
    readonly maxBytes = MAX_BYTES,
  ) {}

  /** Reviews and searches pass over node_modules, so where there is none there is no cache. */
  static near(folder: string): CacheFolder | undefined {
    const packages = join(folder, "node_modules");
    if (existsSync(packages)) return new CacheFolder(join(packages, ".cache", PACKAGE_NAME));
    return folder === dirname(folder) ? undefined : CacheFolder.near(dirname(folder));
  }

  /** An entry starts with its own digest, which shows a torn write as it does any other damage. */
  read(key: string): unknown {
    const [check, json = ""] = textIfReadable(this.#pathOf(key))?.split("\n") ?? [];
    return check === digest(key + json) ? JSON.parse(json) : undefined;
  }

  write(key: string, value: unknown): void {
    const json = JSON.stringify(value);
    try {
      mkdirSync(this.path, { recursive: true });
      this.#room -= Buffer.byteLength(json) + BLOCK;
      writeFileSync(this.#pathOf(key), `${digest(key + json)}\n${json}`);
      if (this.#room < 0) this.#trim();
    } catch {
      // The next run does the work again.
    }
  }

  #pathOf(key: string): string {
    return join(this.path, `${digest(key)}.entry`);
  }

  /** The oldest go, until a quarter of the limit is free. */
  #trim(): void {
    const entries = readdirSync(this.path)
      .filter((name) => ENTRY.test(name))
      .flatMap((name) => {
        const stats = statSync(join(this.path, name), { throwIfNoEntry: false });
        return stats ? [{ name, size: stats.size + BLOCK, writtenAt: stats.mtimeMs }] : [];
      });
    this.#room = this.maxBytes;
    for (const { name, size } of entries.sort((one, other) => other.writtenAt - one.writtenAt)) {
      if (this.#room - size >= this.maxBytes / 4) this.#room -= size;
      else rmSync(join(this.path, name), { force: true });
    }
  }
}
