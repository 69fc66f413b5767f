/** A newer Node has hooks that run in the program's own thread. */
import Module from "node:module";
import { fileURLToPath } from "node:url";
import { namesPackage } from "../../model/package-name";
import { readIfThere } from "../compiled-input";
import { hasHookThread } from "./hook-thread";
import { expansionOf } from "./expansion-of";
import { fromDisk, serve } from "./served-files";

interface Loaded {
  source?: string | ArrayBuffer | Uint8Array | null;
}
type Load = (url: string, context: object) => Loaded;
type RegisterHooks = (hooks: { load(url: string, context: object, nextLoad: Load): Loaded }) => void;

const { registerHooks } = Module as { registerHooks?: RegisterHooks };

/** For each major version, the minor and patch from which such hooks work beside the older kind, and tsx uses them. */
const SINCE: Record<number, [number, number] | undefined> = { 22: [22, 3], 23: [Infinity, 0], 24: [11, 1], 25: [1, 0] };

export function canHookThisThread(): boolean {
  const [major, minor, patch] = process.versions.node.split(".").map(Number) as [number, number, number];
  const [firstMinor, firstPatch] = SINCE[major] ?? [0, 0];
  return registerHooks !== undefined && (minor > firstMinor || (minor === firstMinor && patch >= firstPatch));
}

export function hookThisThread(beforeLoad: () => unknown): void {
  beforeLoad();
  registerHooks?.({
    load(url, context, nextLoad) {
      const filename = url.startsWith("file:") && fileURLToPath(url);
      if (!filename) return nextLoad(url, context);
      beforeLoad();
      const source = expansionOf(filename);
      if (source === undefined) return nextLoad(url, context);
      const stop = serve(filename, source);
      try {
        // A compiler in the other thread is served there: ts-node must be given the file as it is.
        const loaded = nextLoad(url, hasHookThread() ? context : { ...context, source });
        // For `require`, the hook at the far end reads the file even when it is given the source.
        return isUntouched(loaded, filename) ? { ...loaded, source } : loaded;
      } finally {
        stop();
      }
    },
  });
}

function isUntouched({ source }: Loaded, filename: string): boolean {
  const text = typeof source === "string" ? source : new TextDecoder().decode(source ?? undefined);
  return namesPackage(text) && text.trim() === fromDisk(() => readIfThere(filename))?.trim();
}
