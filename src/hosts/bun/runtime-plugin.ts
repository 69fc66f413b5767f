/** Bun passes over Node's hooks, and has plugins in their place. */
import { namesPackage } from "../../model/package-name";
import { discover } from "../../project/discover";
import { readIfThere } from "../compiled-input";
import { mayBeModel, writesTypes } from "../node/expand-file";
import { SOURCE, transform } from "../transform";

interface Build {
  onLoad(options: { filter: RegExp }, load: (file: { path: string }) => { contents: string } | undefined): void;
}

declare const Bun: {
  version: string;
  semver: { order(a: string, b: string): number };
  plugin(plugin: { name: string; setup(build: Build): void }): void;
};

export const isBun = (): boolean => process.versions.bun !== undefined;

export function hookBun(): void {
  // Earlier, a plugin had to load each file that it matched, and Bun took all of those for ES modules.
  const canPassOver = Bun.semver.order(Bun.version, "1.5.0") >= 0;
  Bun.plugin({
    name: "boilermates",
    setup(build) {
      if (canPassOver) return build.onLoad({ filter: SOURCE }, ({ path }) => load(path));
      for (const path of discover(["."]).sources) {
        const contents = readIfThere(path) ?? "";
        if (namesPackage(contents)) build.onLoad({ filter: exactly(path) }, () => load(path) ?? { contents });
      }
    },
  });
}

const exactly = (text: string): RegExp => new RegExp(`^${text.replace(/[$()*+.?[\\\]^{|}]/g, "\\$&")}$`);

function load(path: string): { contents: string } | undefined {
  if (!mayBeModel(path)) return undefined;
  const expanded = transform(readIfThere(path) ?? "", path, {
    types: writesTypes(),
    track: ({ files }) => watch([path, ...files]),
  });
  // Bun reads no source map here. So that a stack can be followed, the lines are those that `boilermates expand` prints.
  return expanded && { contents: expanded.code.replace(/^[\r\n]+/, "") };
}

const isWatched = process.execArgv.some((flag) => flag === "--watch" || flag === "--hot");

/** Bun watches only what it has read itself, so it is made to read these as text. */
function watch(paths: string[]): void {
  if (isWatched) for (const path of paths) require(`${path}?raw`);
}
