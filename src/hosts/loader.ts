/** `boilermates.macro/loader` */
import { readHostOptions } from "./options";
import { transform } from "./transform";

interface LoaderContext {
  resourcePath: string;
  getOptions(): unknown;
  callback(error: Error | null, code?: string, map?: object | string): void;
}

/** A loader for webpack and Turbopack. TypeScript goes in and comes out, so it runs before the one that compiles. */
function boilermatesLoader(this: LoaderContext, source: string, map?: object | string): void {
  const inputSourceMap = typeof map === "string" ? (JSON.parse(map) as object) : (map ?? undefined);
  const result = transform(source, this.resourcePath, { ...readHostOptions(this.getOptions()), inputSourceMap });
  this.callback(null, result?.code ?? source, result?.map ?? map);
}

export = boilermatesLoader;
