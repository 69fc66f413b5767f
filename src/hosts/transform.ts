import { isTypeScript } from "../model/file-kinds";
import { namesPackage } from "../model/package-name";
import type * as ExpandSource from "../pipeline/expand-source";
import { keepCompanion } from "../project/keep-companion";
import type { Expanded } from "./public-types";

/** For the hosts that hand over text. `undefined` means that the file is to be left as it is. */
export function transform(
  source: string,
  filename: string,
  options: { types: boolean } & ExpandSource.SourceOptions,
): Expanded | undefined {
  if (!namesPackage(source)) return undefined;
  // Loaded here, so that a worker which sees no model never loads a parser.
  const { expandSource } = require("../pipeline/expand-source") as typeof ExpandSource;
  const result = expandSource(source, filename, options);
  if (!result) return undefined;
  if (options.types && isTypeScript(filename)) keepCompanion(filename, result.companion);
  return { code: result.code, map: result.map };
}
