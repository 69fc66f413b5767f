/** Runs in Node's thread for module hooks. */
import type { LoadHook } from "node:module";
import { fileURLToPath } from "node:url";
import { expansionOf } from "./expansion-of";
import { serve } from "./served-files";

export { useRelay as initialize } from "./watch-mode";

export const load: LoadHook = async (url, context, nextLoad) => {
  const filename = url.startsWith("file:") && fileURLToPath(url);
  const source = filename && expansionOf(filename);
  if (!source) return nextLoad(url, context);
  const stop = serve(filename, source);
  try {
    // Node's own hook, at the far end of the chain, reads no file when it is given the source.
    return await nextLoad(url, (context.format === "commonjs" ? context : { ...context, source }) as typeof context);
  } finally {
    stop();
  }
};
