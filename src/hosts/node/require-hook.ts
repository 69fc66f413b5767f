import Module from "node:module";
import { expansionOf } from "./expansion-of";
import { serve } from "./served-files";
import { joinTsNode } from "./ts-node";

interface CommonJsModule {
  load: (this: CommonJsModule, filename: string) => void;
  _compile: (this: CommonJsModule, ...args: unknown[]) => unknown;
}

/** `load` comes before the handler of the file's extension, whichever compiler owns that and whenever it was set. */
export function hookRequire(): void {
  joinTsNode();
  const prototype = Module.prototype as unknown as CommonJsModule;
  const { load } = prototype;
  prototype.load = function (filename) {
    const text = expansionOf(filename);
    if (text === undefined) return load.call(this, filename);
    const stop = serve(filename, text);
    const compile = this._compile;
    // The module's own code must find the disk as it is.
    this._compile = function (...args) {
      stop();
      return compile.apply(this, args);
    };
    try {
      load.call(this, filename);
    } finally {
      stop();
    }
  };
}
