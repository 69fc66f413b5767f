/** `boilermates.macro/esbuild` */
import { readFile } from "node:fs/promises";
import { basename } from "node:path";
import type { HelperSource } from "../emit/classes/runtime";
import { SourceError } from "../errors/source-error";
import { isSource } from "../model/file-kinds";
import { PACKAGE_NAME } from "../model/package-name";
import { withInlineMap } from "../pipeline/source-maps";
import { refreshCompanions } from "../project/refresh-companions";
import { review, Reviews } from "../project/reviews";
import { readHostOptions } from "./options";
import type { BundlerOptions } from "./public-types";
import { moduleOf, PROBE, VIRTUAL_ID, virtualHelpers } from "./shared-helpers";
import { checkComponent, COMPONENT, SOURCE, transform } from "./transform";

interface Filter {
  filter: RegExp;
  namespace?: string;
}

interface Loaded {
  contents?: string;
  loader?: "default" | "js";
  errors?: { text: string }[];
  watchFiles?: string[];
}

interface Build {
  initialOptions: { absWorkingDir?: string; bundle?: boolean };
  /** Only Bun has it. */
  config?: object;
  onStart(start: () => void): void;
  resolve(path: string, options: { kind: "import-statement" }): Promise<{ namespace: string }>;
  onResolve(filter: Filter, resolve: (request: { path: string }) => object | undefined): void;
  onLoad(filter: Filter, load: (file: { path: string }) => Loaded | Promise<Loaded | undefined>): void;
}

const HELPERS = "generated-helper";

const NOT_EXPANDED =
  "Another plugin loaded this file, so its markers were not expanded. List boilermates() first. " +
  "With emitDecoratorMetadata, tsup always loads files itself: use `boilermates build` instead.";

/** A plugin for esbuild, tsup and `Bun.build`. List it before any other plugin that loads TypeScript. */
function boilermates(options?: BundlerOptions): { name: string; setup(build: Build): void } {
  const { types, shareHelpers } = readHostOptions(options);
  return {
    name: "boilermates",
    setup(build) {
      const answer = build.config ? forBun : (result: Loaded | undefined): Loaded | undefined => result;
      const reviews = new Reviews(review);
      if (types) build.onStart(() => void refreshCompanions([build.initialOptions.absWorkingDir ?? "."], { reviews }));
      let helpers: Promise<HelperSource | undefined> | undefined;
      const findHelpers = async (): Promise<HelperSource | undefined> =>
        shareHelpers && (await bundlesHelpers(build)) ? virtualHelpers : undefined;
      build.onResolve({ filter: VIRTUAL_ID }, ({ path }) => ({
        path: basename(path),
        namespace: HELPERS,
        sideEffects: false,
      }));
      build.onLoad({ filter: /./, namespace: HELPERS }, ({ path }) => ({ contents: moduleOf(path), loader: "js" }));
      build.onLoad({ filter: SOURCE, namespace: "file" }, async ({ path }) =>
        isSource(path)
          ? answer(load(await readFile(path, "utf8"), path, types, await (helpers ??= findHelpers())))
          : undefined,
      );
      build.onLoad({ filter: COMPONENT, namespace: "file" }, async ({ path }) =>
        checkComponent(await readFile(path, "utf8"), path),
      );
      // An expanded file no longer imports this package.
      build.onResolve({ filter: new RegExp(`^${PACKAGE_NAME.replace(".", "\\.")}$`) }, () =>
        answer({ errors: [{ text: NOT_EXPANDED }] }),
      );
    },
  };
}

/** Bun always bundles, and has no `resolve`. */
async function bundlesHelpers(build: Build): Promise<boolean> {
  if (build.config) return true;
  if (!build.initialOptions?.bundle) return false;
  return (await build.resolve(PROBE, { kind: "import-statement" })).namespace === HELPERS;
}

function load(source: string, path: string, types: boolean, helpers?: HelperSource): Loaded | undefined {
  let watchFiles: string[] = [];
  try {
    const expanded = transform(source, path, { types, helpers, track: ({ paths }) => (watchFiles = paths) });
    return expanded && { contents: withInlineMap(expanded), loader: "default", watchFiles };
  } catch (error) {
    // Thrown, it would come without the files in which it may be mended.
    if (error instanceof SourceError) return { errors: [{ text: error.message }], watchFiles };
    throw error;
  }
}

/** Bun takes an error only if it is thrown, and picks the loader by the file's name when none is given. */
function forBun(result: Loaded | undefined): Loaded | undefined {
  const message = result?.errors?.[0]?.text;
  if (message !== undefined) throw Object.assign(new Error(message), { stack: message });
  return result && { contents: result.contents };
}

export = boilermates;
