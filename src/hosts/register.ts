/** `boilermates.macro/register` */
import { register } from "node:module";
import { pathToFileURL } from "node:url";
import { hookRequire } from "./node/require-hook";
import { hookThisThread } from "./node/same-thread-hook";
import { openRelay } from "./node/watch-mode";

hookRequire();
// Hooks for `import` need a thread of their own, in which Node would run every `--require` again.
if (!module.isPreloading) {
  const relay = openRelay();
  register(pathToFileURL(require.resolve("./node/import-hook")), { data: relay, transferList: relay && [relay] });
  hookThisThread();
}
