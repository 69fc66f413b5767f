/** What a package.json says about where a name within its package leads. */
import type * as PackageMaps from "resolve-pkg-maps";
import type Satisfies from "semver/functions/satisfies";
import { FileCache } from "./disk";

export interface Manifest {
  name?: string;
  version?: string;
  type?: string;
  exports?: PackageMaps.PathConditions;
  imports?: PackageMaps.PathConditionsMap;
  typesVersions?: Record<string, Record<string, string[]>>;
  types?: unknown;
  typings?: unknown;
  main?: unknown;
}

export const manifests = new FileCache((text): Manifest => {
  try {
    return (JSON.parse(text) as Manifest | null) ?? {};
  } catch {
    return {};
  }
});

/** The project's TypeScript, which is looked for only if a package asks. */
export type Version = () => string;

const suits = (version: Version, range: string): boolean =>
  range === "*" || (require("semver/functions/satisfies") as typeof Satisfies)(version().replace(/-.*/, ""), range);

/** The targets of `exports` for a subpath, or of `imports` for a `#name`. Declarations that are not built yet give way. */
export function targetsOf(
  manifest: Manifest,
  field: "exports" | "imports",
  name: string,
  conditions: string[],
  version: Version,
): string[] {
  const { resolveExports, resolveImports } = require("resolve-pkg-maps") as typeof PackageMaps;
  const { exports = {}, imports = {} } = manifest;
  const versioned = JSON.stringify(manifest[field] ?? {}).match(/(?<=")types@[^"]+(?=":)/g) ?? [];
  const types = ["types", ...versioned.filter((each) => suits(version, each.slice("types@".length)))];
  return [[...types, ...conditions], ["types", ...conditions], conditions].flatMap((each) => {
    try {
      return field === "exports" ? resolveExports(exports, name, each) : resolveImports(imports, name, each);
    } catch {
      return [];
    }
  });
}

/** Where `typesVersions` sends a path within the package. An exact key wins, and then the longest start. */
export function redirectsOf({ typesVersions }: Manifest, path: string, version: Version): string[] {
  const paths = Object.entries(typesVersions ?? {}).find(([range]) => suits(version, range))?.[1] ?? {};
  const matches = Object.entries(paths).flatMap(([key, targets]) => {
    const [start = "", end] = key.split("*");
    const fits = end === undefined ? key === path : path.startsWith(start) && path.slice(start.length).endsWith(end);
    const rest = path.slice(start.length, path.length - (end?.length ?? 0));
    return fits && Array.isArray(targets)
      ? [
          {
            rank: end === undefined ? Infinity : start.length,
            targets: targets.map((each) => String(each).split("*").join(rest)),
          },
        ]
      : [];
  });
  return matches.sort((one, other) => other.rank - one.rank)[0]?.targets ?? [];
}
