/** On a newer Node, tsx's hooks run in the program's own thread, and read CommonJS files there. */
import Module from "node:module";
import { fileURLToPath } from "node:url";
import { expansionOf, serve } from "./serve-expansion";

type Load = (url: string, context: object) => unknown;
type RegisterHooks = (hooks: { load(url: string, context: object, nextLoad: Load): unknown }) => void;

/** For each major version, the minor and patch from which tsx uses such hooks. Earlier, it has no need of this one. */
const SINCE: Record<number, [number, number] | undefined> = { 22: [22, 3], 23: [Infinity, 0], 24: [11, 1], 25: [1, 0] };

export function hookThisThread(): void {
  const [major, minor, patch] = process.versions.node.split(".").map(Number) as [number, number, number];
  const [firstMinor, firstPatch] = SINCE[major] ?? [0, 0];
  if (minor < firstMinor || (minor === firstMinor && patch < firstPatch)) return;
  (Module as { registerHooks?: RegisterHooks }).registerHooks?.({
    load(url, context, nextLoad) {
      const filename = url.startsWith("file:") && fileURLToPath(url);
      const text = filename && expansionOf(filename);
      const stop = text ? serve(filename, text) : undefined;
      try {
        return nextLoad(url, context);
      } finally {
        stop?.();
      }
    },
  });
}
