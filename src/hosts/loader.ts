/** `boilermates.macro/loader` */
import { isRegExp } from "node:util/types";
import { SourceError } from "../errors/source-error";
import type { Dependencies } from "../project/imports/disk";
import { readHostOptions } from "./options";
import { HELPER_TABLE, helperFilesFor } from "./shared-helpers";
import { transform } from "./transform";
import { inferredRoot, isUnder, withinRoot } from "./turbopack";

interface LoaderContext {
  resourcePath: string;
  rootContext: string;
  _module?: { __reserved?: string };
  _compiler?: { options?: { externals?: unknown; output?: { environment?: { const?: boolean } } } };
  getOptions(): unknown;
  addDependency(path: string): void;
  addMissingDependency(path: string): void;
  emitWarning(warning: Error): void;
  callback(error: Error | null, code?: string, map?: object | string): void;
}

/** A loader for webpack and Turbopack. TypeScript goes in and comes out, so it runs before the one that compiles. */
function boilermatesLoader(this: LoaderContext, source: string, map?: object | string): void {
  const inputSourceMap = typeof map === "string" ? (JSON.parse(map) as object) : (map ?? undefined);
  // `withBoilermates` adds `next`, with the root if the configuration names one.
  const { next, ...options } = (this.getOptions() ?? {}) as { next?: { root?: string } };
  const { types, shareHelpers } = readHostOptions(options);
  const root = this._module?.__reserved === "TurbopackContext" && (next?.root ?? inferredRoot(this.rootContext));
  const shares = shareHelpers && (root ? isUnder(root, HELPER_TABLE) : next !== undefined || bundlesHelpers(this));
  const helpers = shares ? helperFilesFor(this.resourcePath) : undefined;
  const track = (dependencies: Dependencies): void => {
    const warn = (text: string): void => this.emitWarning(plainError(text));
    const { files, missing } = root ? withinRoot(dependencies, root, warn) : dependencies;
    for (const path of files) this.addDependency(path);
    for (const path of missing) this.addMissingDependency(path);
    // A cached file must not outlive the helpers that it imports.
    if (shares) this.addDependency(HELPER_TABLE);
  };
  let result: ReturnType<typeof transform>;
  try {
    result = transform(source, this.resourcePath, { types, helpers, inputSourceMap, track });
  } catch (error) {
    // webpack's persistent cache complains of an error whose class it does not know.
    throw error instanceof SourceError ? plainError(error.message) : error;
  }
  this.callback(null, result?.code ?? source, result?.map ?? map);
}

/** The helpers' files are in node_modules. There nothing compiles them to ES5, and a rule might leave them external. */
function bundlesHelpers({ _compiler }: LoaderContext): boolean {
  const { externals, output } = _compiler?.options ?? {};
  const isRule = (each: unknown): boolean => typeof each === "function" || isRegExp(each);
  return output?.environment?.const === true && ![externals].flat().some(isRule);
}

/** The frames of this package would only bury the message. */
const plainError = (message: string): Error => Object.assign(new Error(message), { stack: message });

export = boilermatesLoader;
