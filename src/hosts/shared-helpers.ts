/** The run-time helpers as modules, which a bundler takes in once for all of a project's files. */
import { basename, dirname, isAbsolute, join, relative, sep } from "node:path";
import type { HelperSource } from "../emit/classes/runtime";

export const HELPER_TABLE = join(__dirname, "../runtime/shared.json");

/** The build makes it. A helper that has state is not listed, and stays in each file. */
const table = (): { folder: string; modules: Record<string, string> } => require(HELPER_TABLE) as never;

/** It has no `\0`, so that Rollup's other plugins compile a helper as they would have in the user's file. */
export const virtualIdOf = (name: string): string => `virtual:boilermates/${name}.js`;

export const VIRTUAL_ID = /^virtual:boilermates\/\w+\.js$/;

export const moduleOf = (id: string): string | undefined => table().modules[basename(id, ".js")];

/** A host is asked to resolve this first. If the user's settings leave it external, the helpers are inlined. */
export const PROBE = virtualIdOf("probe");

export const virtualHelpers: HelperSource = (name) => moduleOf(name) && virtualIdOf(name);

/** By path, since a request that names this package might be left for run time. */
export function helperFilesFor(importer: string): HelperSource {
  const path = relative(dirname(importer), join(dirname(HELPER_TABLE), table().folder)).replaceAll(sep, "/");
  return (name) => moduleOf(name) && `${isAbsolute(path) ? "" : "./"}${path}/${name}.mjs`;
}
