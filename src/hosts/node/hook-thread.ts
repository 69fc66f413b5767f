/** Node's older hooks for `import`, which run in a thread of their own. */
import { register } from "node:module";
import { pathToFileURL } from "node:url";
import { openRelay } from "./watch-mode";

/** Whether `--loader` or `module.register` has started it. Node shows that only by what it has loaded. */
export function hasHookThread(): boolean {
  const { moduleLoadList } = process as { moduleLoadList?: string[] };
  return moduleLoadList?.includes("NativeModule internal/modules/esm/hooks") === true;
}

let isHooked = false;

export function hookOtherThread(): void {
  if (isHooked) return;
  isHooked = true;
  const relay = openRelay();
  withoutDeprecation(() =>
    register(pathToFileURL(require.resolve("./import-hook")), { data: relay, transferList: relay && [relay] }),
  );
}

/** Node 26 deprecates `register`. There it is called only to reach a loader of the user's, which has its own warning. */
function withoutDeprecation(action: () => void): void {
  const flags = process as { noDeprecation?: boolean };
  // `--no-deprecation` makes it read-only.
  if (flags.noDeprecation) return action();
  flags.noDeprecation = true;
  try {
    action();
  } finally {
    flags.noDeprecation = false;
  }
}
