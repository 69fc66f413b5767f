/** Stands between ts-node and its compiler, so that types are checked on the source and code comes from the expansion. */
import { dirname, join, resolve } from "node:path";
import { isSource } from "../../model/file-kinds";
import { mapToSource, withInlineMap } from "../../pipeline/source-maps";
import { discover } from "../../project/discover";
import { refreshCompanions } from "../../project/refresh-companions";
import { compileBetweenChecks, unchecked } from "../checking-compiler";
import type { Expanded } from "../public-types";
import { expandFile, writesTypes } from "./expand-file";

interface Service {
  options: { transpileOnly?: boolean; typeCheck?: boolean; swc?: boolean };
  configFilePath?: string;
  ignored(filename: string): boolean;
  compile: (code: string, filename: string) => string;
  getTypeInfo(code: string, filename: string, position: number): unknown;
}

interface SourceMapSupport {
  install(options: { retrieveSourceMap(path: string): { url: string; map: object } | null }): void;
}

let joined: Service | undefined;

/** The ts-node of this thread, if it has one by now. */
export function joinTsNode(): Service | undefined {
  const service = (process as unknown as Record<symbol, Service | undefined>)[Symbol.for("ts-node.register.instance")];
  if (!service || service === joined) return service;
  joined = service;
  const { transpileOnly, swc, typeCheck } = service.options;
  const checksTypes = typeCheck === true || !(transpileOnly || swc);
  if (checksTypes) showCompanions(service);
  const maps = correctStackTraces();

  const { compile } = service;
  service.compile = (source, filename) => {
    const expanded = isSource(filename) ? expandFile(source, filename) : undefined;
    if (!expanded) return compile(source, filename);
    const input = unchecked(expanded);
    const step = (text: string): string => compile(text, filename);
    const [code] = checksTypes ? compileBetweenChecks(step, source, input.code) : [step(input.code)];
    const mapped = mapToSource({ code }, input)!;
    maps.set(resolve(filename), mapped.map);
    return withInlineMap(mapped);
  };
  return service;
}

/** ts-node passes over the `include` of tsconfig.json, and nothing imports a companion. */
function showCompanions(service: Service): void {
  const root = service.configFilePath ? dirname(service.configFilePath) : process.cwd();
  if (writesTypes()) refreshCompanions([root]);
  const references = [...discover([root]).companions].map((path) => `/// <reference path="${path}" />\n`);
  if (references.length > 0) service.getTypeInfo(references.join(""), join(root, "boilermates-companions.d.ts"), 0);
}

/** ts-node maps a stack through the last thing that it compiled for a file, which is not the code that runs. */
function correctStackTraces(): Map<string, Expanded["map"]> {
  const maps = new Map<string, Expanded["map"]>();
  const path = Object.keys(require.cache).find((each) =>
    /@cspotcode.source-map-support.source-map-support\.js$/.test(each),
  );
  const support = path === undefined ? undefined : (require(path) as SourceMapSupport);
  support?.install({ retrieveSourceMap: (url) => (maps.has(url) ? { url, map: maps.get(url)! } : null) });
  return maps;
}
