import type { Expanded } from "../../pipeline/expanded";
import { chainMaps } from "../../pipeline/source-maps";

const INLINE_MAP = /(?<=\/\/# sourceMappingURL=data:application\/json;base64,)[\w+/=]+(?=\s*$)/;

/** TypeScript maps its output to the expanded text. This leads an output file's map on to the user's text. */
export function retraced(
  name: string,
  text: string,
  expansionMap: Expanded["map"],
  { inlineSourceMap }: { inlineSourceMap?: boolean },
): string {
  // The paths stay TypeScript's, which follow `sourceRoot` and `mapRoot`.
  const retrace = (json: string): string => {
    const map = JSON.parse(json) as Expanded["map"];
    const { names, mappings, sourcesContent } = chainMaps(map.file, [map, expansionMap]);
    return JSON.stringify({ ...map, names, mappings, sourcesContent: map.sourcesContent && sourcesContent });
  };
  const retraceBase64 = (data: string): string =>
    Buffer.from(retrace(Buffer.from(data, "base64").toString())).toString("base64");
  if (name.endsWith(".map")) return retrace(text);
  return inlineSourceMap ? text.replace(INLINE_MAP, retraceBase64) : text;
}
