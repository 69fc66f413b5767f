import { isTypeScript } from "../model/file-kinds";
import { namesPackage } from "../model/package-name";
import type * as Components from "../pipeline/components";
import type * as ExpandSource from "../pipeline/expand-source";
import type { Dependencies } from "../project/imports/disk";
import { keepCompanion } from "../project/keep-companion";
import { Snapshot, surroundingsOf } from "../project/surroundings";
import { printLosses } from "../project/warnings";
import { checkInput } from "./compiled-input";
import type { Expanded } from "./public-types";

/** For a host that picks files by a pattern. It lets declaration files through. */
export const SOURCE = /\.([cm]?[jt]s|[jt]sx)$/;

/** Files with scripts inside them. */
export const COMPONENT = /\.(vue|svelte|astro)$/;

export interface TransformOptions extends ExpandSource.SourceOptions {
  types: boolean;
  /** Is told what the result depends on, before a mistake is thrown too: mending another file may mend this one. */
  track?: (dependencies: Dependencies, snapshot: Snapshot) => void;
}

/** For the hosts that hand over text. `undefined` means that the file is to be left as it is. */
export function transform(source: string, filename: string, options: TransformOptions): Expanded | undefined {
  if (!namesPackage(source)) return undefined;
  // A loader that runs after vue-loader gets the script alone, under the component's name.
  if (COMPONENT.test(filename) && /^\s*</m.test(source)) return checkComponent(source, filename);
  // Loaded here, so that a worker which sees no model never loads a parser.
  const { expandSource } = require("../pipeline/expand-source") as typeof ExpandSource;
  const snapshot = new Snapshot();
  const surroundings = surroundingsOf(filename, { snapshot });
  let compiled: ReturnType<typeof checkInput>;
  let result: ReturnType<typeof expandSource>;
  try {
    compiled = checkInput(source, filename, surroundings);
    result = expandSource(source, filename, surroundings, options);
  } finally {
    options.track?.(surroundings.dependencies, snapshot);
  }
  if (!result) return undefined;
  printLosses(result.warnings, source, filename);
  if (options.types && isTypeScript(filename)) keepCompanion(filename, (compiled ?? result).companion);
  return { code: result.code, map: result.map };
}

export function checkComponent(text: string, filename: string): undefined {
  if (!namesPackage(text)) return;
  (require("../pipeline/components") as typeof Components).refuseMarkersInComponent(text, filename);
}
