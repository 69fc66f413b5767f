/**
 * The API has no incremental builder, so a project is either passed over or compiled whole. The record of its last
 * build takes the place of the compiler's cache. `tsc` does not trust such a file, and we trust no other.
 */
import { existsSync } from "node:fs";
import { dirname, relative, resolve } from "node:path";
import { isCompanion } from "../../../model/file-kinds";
import { digest } from "../../../project/dependants";
import { Disk } from "../../../project/imports/disk";
import { packageFingerprint } from "../../fingerprint";
import { textOf } from "./emit";

/** For each path, something that changes when the file does, or when a file or folder appears there. */
export type Stamps = Map<string, string>;

/** A file that has changed `since` a build began may have been read before that, so its stamp matches no later one. */
export function stampsOf(paths: Iterable<string>, since = Infinity): Stamps {
  const disk = new Disk();
  const stampOf = (path: string): string => {
    const stamp = disk.stamp(path);
    if (!stamp) return existsSync(path) ? "folder" : "missing";
    // A time in the future is another machine's clock. The build itself writes the companions, before it reads them.
    const changedAt = Math.floor(stamp.changedAt);
    return changedAt > since && changedAt <= Date.now() && !isCompanion(path)
      ? `changed after ${since}`
      : stamp.version;
  };
  return new Map([...paths].map((path) => [path, stampOf(path)]));
}

export function haveChanged(stamps: Stamps): boolean {
  return [...stampsOf(stamps.keys())].some(([path, stamp]) => stamps.get(path) !== stamp);
}

/** `basis` is all that the output was made from. */
export function recordOf(path: string, basis: unknown, outputs: string[]): string {
  const names = outputs.map((name) => relative(dirname(path), name));
  const stamps = [...stampsOf(outputs).values()];
  return JSON.stringify({ boilermatesBuild: digest(JSON.stringify([packageFingerprint(), basis, stamps])), names });
}

/** Whether this code made the output from the same basis, and nothing has touched it since. */
export function isRecorded(path: string, basis: unknown): boolean {
  const text = textOf(path);
  if (!text?.startsWith('{"boilermatesBuild":')) return false;
  try {
    const outputs = (JSON.parse(text) as { names: string[] }).names.map((name) => resolve(dirname(path), name));
    return text === recordOf(path, basis, outputs);
  } catch {
    return false;
  }
}
