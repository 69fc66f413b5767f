/** `boilermates.macro/loader` */
import { SourceError } from "../errors/source-error";
import type { Dependencies } from "../project/imports/disk";
import { readHostOptions } from "./options";
import { transform } from "./transform";
import { inferredRoot, withinRoot } from "./turbopack";

interface LoaderContext {
  resourcePath: string;
  rootContext: string;
  _module?: { __reserved?: string };
  getOptions(): unknown;
  addDependency(path: string): void;
  addMissingDependency(path: string): void;
  emitWarning(warning: Error): void;
  callback(error: Error | null, code?: string, map?: object | string): void;
}

/** A loader for webpack and Turbopack. TypeScript goes in and comes out, so it runs before the one that compiles. */
function boilermatesLoader(this: LoaderContext, source: string, map?: object | string): void {
  const inputSourceMap = typeof map === "string" ? (JSON.parse(map) as object) : (map ?? undefined);
  // `withBoilermates` passes on the root that a Next.js configuration names.
  const { turbopackRoot, ...options } = (this.getOptions() ?? {}) as { turbopackRoot?: string };
  const track = (dependencies: Dependencies): void => {
    const warn = (text: string): void => this.emitWarning(plainError(text));
    const { files, missing } =
      this._module?.__reserved === "TurbopackContext" && !dependencies.isEmpty
        ? withinRoot(dependencies, turbopackRoot ?? inferredRoot(this.rootContext), warn)
        : dependencies;
    for (const path of files) this.addDependency(path);
    for (const path of missing) this.addMissingDependency(path);
  };
  let result: ReturnType<typeof transform>;
  try {
    result = transform(source, this.resourcePath, { ...readHostOptions(options), inputSourceMap, track });
  } catch (error) {
    // webpack's persistent cache complains of an error whose class it does not know.
    throw error instanceof SourceError ? plainError(error.message) : error;
  }
  this.callback(null, result?.code ?? source, result?.map ?? map);
}

/** The frames of this package would only bury the message. */
const plainError = (message: string): Error => Object.assign(new Error(message), { stack: message });

export = boilermatesLoader;
