/** `boilermates.macro/esbuild` */
import { readFile } from "node:fs/promises";
import { isSource } from "../model/file-kinds";
import { PACKAGE_NAME } from "../model/package-name";
import { withInlineMap } from "../pipeline/source-maps";
import { refreshCompanions } from "../project/refresh-companions";
import { readHostOptions } from "./options";
import type { Options } from "./public-types";
import { checkComponent, COMPONENT, transform } from "./transform";

interface Filter {
  filter: RegExp;
  namespace?: string;
}

interface Build {
  initialOptions: { absWorkingDir?: string };
  onResolve(filter: Filter, resolve: () => { errors: { text: string }[] }): void;
  onLoad(
    filter: Filter,
    load: (file: { path: string }) => Promise<{ contents: string; loader: "default" } | undefined>,
  ): void;
}

const NOT_EXPANDED =
  "Another plugin loaded this file, so its markers were not expanded. List boilermates() first. " +
  "With emitDecoratorMetadata, tsup always loads files itself: use `boilermates build` instead.";

/** A plugin for esbuild and tsup. List it before any other plugin that loads TypeScript. */
function boilermates(options?: Options): { name: string; setup(build: Build): void } {
  const { types } = readHostOptions(options);
  return {
    name: "boilermates",
    setup(build) {
      if (types) refreshCompanions([build.initialOptions.absWorkingDir ?? "."]);
      build.onLoad({ filter: /\.([cm]?[jt]s|[jt]sx)$/, namespace: "file" }, async ({ path }) => {
        const expanded = isSource(path) && transform(await readFile(path, "utf8"), path, { types });
        return expanded ? { contents: withInlineMap(expanded), loader: "default" } : undefined;
      });
      build.onLoad({ filter: COMPONENT, namespace: "file" }, async ({ path }) =>
        checkComponent(await readFile(path, "utf8"), path),
      );
      // An expanded file no longer imports this package.
      build.onResolve({ filter: new RegExp(`^${PACKAGE_NAME.replace(".", "\\.")}$`) }, () => ({
        errors: [{ text: NOT_EXPANDED }],
      }));
    },
  };
}

export = boilermates;
