import {
  decodedMappings,
  encodedMappings,
  type EncodedSourceMap,
  presortedDecodedMap,
  type SourceMapSegment,
  TraceMap,
  traceSegment,
} from "@jridgewell/trace-mapping";
import type TS from "typescript";
import type { Expanded } from "../../pipeline/expanded";

const INLINE_MAP = /(?<=^\/\/# sourceMappingURL=data:application\/json;base64,)[\w+/=]+(?=\s*$(?![^]))/m;

/** TypeScript maps its output to the expanded text. The returned writer leads each map on to the user's text. */
export function retracing(
  write: TS.WriteFileCallback,
  source: TS.SourceFile,
  expansionMap: Expanded["map"],
  { inlineSourceMap }: TS.CompilerOptions,
): TS.WriteFileCallback {
  const retraced = (json: string): string => retrace(json, source.text, expansionMap);
  const retracedBase64 = (data: string): string =>
    Buffer.from(retraced(Buffer.from(data, "base64").toString())).toString("base64");
  return (name, text, ...rest) => {
    if (name.endsWith(".map")) write(name, retraced(text), ...rest);
    else write(name, inlineSourceMap ? text.replace(INLINE_MAP, retracedBase64) : text, ...rest);
  };
}

function retrace(json: string, sourceText: string, expansionMap: Expanded["map"]): string {
  const map = JSON.parse(json) as EncodedSourceMap;
  const expansion = new TraceMap(expansionMap as EncodedSourceMap);
  const lines = decodedMappings(new TraceMap(map)).map((segments) =>
    segments.map(([column, , expandedLine, expandedColumn]): SourceMapSegment => {
      const origin = expandedLine === undefined ? null : traceSegment(expansion, expandedLine, expandedColumn!);
      return origin && origin.length !== 1 ? [column, 0, origin[2], origin[3]] : [column];
    }),
  );
  const mappings = encodedMappings(presortedDecodedMap({ ...map, mappings: lines }));
  return JSON.stringify({ ...map, names: [], mappings, sourcesContent: map.sourcesContent && [sourceText] });
}
