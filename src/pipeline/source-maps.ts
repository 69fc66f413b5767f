/** Joins the expansion's source map to those of the steps before and after it. */
import type { Expanded } from "./expanded";

// Its declarations for CommonJS do not parse.
const remapping = require("@jridgewell/remapping") as (maps: (object | string)[], load: () => null) => Expanded["map"];

const INLINE_MAP = /\n\/\/# sourceMappingURL=data:application\/json;(?:charset=[\w-]+;)?base64,(\S*)\s*$/;

/** One map for several steps, which are listed from the last to the first. */
export function chainMaps(file: string, maps: (object | string)[]): Expanded["map"] {
  const { version, sources, sourcesContent, names, mappings } = remapping(maps, () => null);
  // Turbopack drops a map that does not name its file.
  return { version, file, sources, sourcesContent, names, mappings };
}

export function withInlineMap({ code, map }: Expanded): string {
  const encoded = Buffer.from(JSON.stringify(map)).toString("base64");
  return `${code}\n//# sourceMappingURL=data:application/json;charset=utf-8;base64,${encoded}`;
}

export interface Compiled {
  code: string;
  map?: object | string | null;
}

/** What a compiler made of an expansion, mapped to the user's text. `undefined` if the compiler gave no map. */
export function mapToSource(compiled: Compiled, { map }: Expanded): Expanded | undefined {
  const inline = INLINE_MAP.exec(compiled.code);
  const last = compiled.map || (inline && Buffer.from(inline[1]!, "base64").toString());
  if (!last) return undefined;
  return { code: compiled.code.slice(0, inline?.index), map: chainMaps(map.file, [last, map]) };
}
