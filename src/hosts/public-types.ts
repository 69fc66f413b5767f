/** Types in the entry points' signatures. They import nothing, so users need no types from Babel, webpack or Vite. */

export interface Options {
  /** Whether to write each file's companion `.d.ts`. Default: `true`. */
  types?: boolean;
}

export interface Expanded {
  code: string;
  map: {
    version: number;
    file: string;
    sources: string[];
    names: string[];
    mappings: string;
    sourcesContent?: string[];
  };
}
