/** `boilermates.macro/register` */
import { register } from "node:module";
import { pathToFileURL } from "node:url";
import { hookRequire } from "./node/require-hook";
import { hookThisThread } from "./node/same-thread-hook";

hookRequire();
// Hooks for `import` need a thread of their own, in which Node would run every `--require` again.
if (!module.isPreloading) {
  register(pathToFileURL(require.resolve("./node/import-hook")));
  hookThisThread();
}
