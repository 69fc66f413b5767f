/** Types in the entry points' signatures. They import no package, so users need no types from Babel, webpack or Vite. */
export type { Expanded } from "../pipeline/expanded";

export interface Options {
  /** Whether to write each file's companion `.d.ts`. Default: `true`. */
  types?: boolean;
}

export interface BundlerOptions extends Options {
  /** Whether the files may share one copy of the run-time helpers. If not, each has its own. Default: `true`. */
  shareHelpers?: boolean;
}

export interface BabelOptions extends Options {
  /**
   * Whether the output may depend on other files. Babel cannot be told of those, so its cache is then yours to keep
   * right. Default: what the "boilermates" key of package.json says, or else `false`.
   */
  imports?: boolean;
}
