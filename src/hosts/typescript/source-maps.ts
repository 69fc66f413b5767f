import type TS from "typescript";
import type { Expanded } from "../../pipeline/expanded";
import { chainMaps } from "../../pipeline/source-maps";

const INLINE_MAP = /(?<=\/\/# sourceMappingURL=data:application\/json;base64,)[\w+/=]+(?=\s*$)/;

/** TypeScript maps its output to the expanded text. The returned writer leads each map on to the user's text. */
export function retracing(
  write: TS.WriteFileCallback,
  expansionMap: Expanded["map"],
  { inlineSourceMap }: TS.CompilerOptions,
): TS.WriteFileCallback {
  // The paths stay TypeScript's, which follow `sourceRoot` and `mapRoot`.
  const retrace = (json: string): string => {
    const map = JSON.parse(json) as Expanded["map"];
    const { names, mappings, sourcesContent } = chainMaps(map.file, [map, expansionMap]);
    return JSON.stringify({ ...map, names, mappings, sourcesContent: map.sourcesContent && sourcesContent });
  };
  const retraceBase64 = (data: string): string =>
    Buffer.from(retrace(Buffer.from(data, "base64").toString())).toString("base64");
  return (name, text, ...rest) => {
    if (name.endsWith(".map")) write(name, retrace(text), ...rest);
    else write(name, inlineSourceMap ? text.replace(INLINE_MAP, retraceBase64) : text, ...rest);
  };
}
