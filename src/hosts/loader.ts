/** `boilermates.macro/loader` */
import type { Dependencies } from "../project/imports/disk";
import { readHostOptions } from "./options";
import { transform } from "./transform";

interface LoaderContext {
  resourcePath: string;
  getOptions(): unknown;
  addDependency(path: string): void;
  addMissingDependency(path: string): void;
  callback(error: Error | null, code?: string, map?: object | string): void;
}

/** A loader for webpack and Turbopack. TypeScript goes in and comes out, so it runs before the one that compiles. */
function boilermatesLoader(this: LoaderContext, source: string, map?: object | string): void {
  const inputSourceMap = typeof map === "string" ? (JSON.parse(map) as object) : (map ?? undefined);
  const track = ({ files, missing }: Dependencies): void => {
    for (const path of files) this.addDependency(path);
    for (const path of missing) this.addMissingDependency(path);
  };
  const result = transform(source, this.resourcePath, { ...readHostOptions(this.getOptions()), inputSourceMap, track });
  this.callback(null, result?.code ?? source, result?.map ?? map);
}

export = boilermatesLoader;
