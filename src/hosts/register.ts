/** `boilermates.macro/register` */
import { PACKAGE_NAME } from "../model/package-name";
import { hookBun, isBun } from "./bun/runtime-plugin";
import { hasHookThread, hookOtherThread } from "./node/hook-thread";
import { hookRequire } from "./node/require-hook";
import { canHookThisThread, hookThisThread } from "./node/same-thread-hook";

/** `module.isPreloading` will not do: ts-node preloads modules of its own, and that clears it for those that follow. */
function isPreloaded(loaded: NodeJS.Module | null | undefined): boolean {
  return loaded ? loaded.id === "internal/preload" || isPreloaded(loaded.parent) : false;
}

function hookNode(): void {
  hookRequire();
  // Node runs every `--require` again in the thread for hooks, where asking for that thread can end the process.
  const joinHookThread = isPreloaded(module) ? () => {} : hookOtherThread;
  if (!canHookThisThread()) return joinHookThread();
  // That thread is slow to start, so it is used only where another loader works in it.
  hookThisThread(() => hasHookThread() && joinHookThread());
}

if (process.versions.deno) {
  throw new Error(
    `${PACKAGE_NAME}/register does not work in Deno. Build first, as docs/setup.md in the package shows.`,
  );
}
if (isBun()) hookBun();
else hookNode();
