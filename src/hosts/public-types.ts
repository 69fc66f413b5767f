/** Types in the entry points' signatures. They import no package, so users need no types from Babel, webpack or Vite. */
export type { Expanded } from "../pipeline/expanded";

export interface Options {
  /** Whether to write each file's companion `.d.ts`. Default: `true`. */
  types?: boolean;
}
