/** `boilermates.macro/next` */
import { readdirSync } from "node:fs";
import { resolve } from "node:path";
import { refreshCompanions } from "../project/refresh-companions";
import { readHostOptions } from "./options";
import type { BundlerOptions } from "./public-types";

interface WebpackConfig {
  module: { rules: unknown[] };
}

/** The parts of a Next.js configuration that are extended. */
interface NextConfig {
  outputFileTracingRoot?: string;
  turbopack?: { root?: string; rules?: Record<string, unknown> };
  webpack?: ((config: WebpackConfig, context: unknown) => WebpackConfig) | null;
}

type ConfigFunction = (...args: unknown[]) => NextConfig | Promise<NextConfig>;

const SOURCES = "*.{ts,tsx,mts,cts,js,jsx,mjs,cjs}";

/**
 * Adds the loader to a Next.js configuration, for Turbopack and for webpack, and brings the companions up to date.
 * The configuration may be an object, a promise of one, or a function that returns either.
 *
 * @example
 * export default withBoilermates({ reactStrictMode: true });
 */
export function withBoilermates<Config extends object = Record<never, never>>(
  config?: Config,
  options?: BundlerOptions,
): Config {
  const settings = readHostOptions(options);
  if (settings.types && !isServingBuild()) refreshCompanions([projectFolder()]);
  const extend = (given: NextConfig | Promise<NextConfig>): NextConfig | Promise<NextConfig> =>
    given instanceof Promise ? given.then(extend) : addLoader(given, settings);
  if (typeof config !== "function") return extend(config ?? {}) as Config;
  return ((...args: unknown[]) => extend((config as ConfigFunction)(...args))) as Config;
}

function addLoader(config: NextConfig, options: BundlerOptions): NextConfig {
  const root = config.outputFileTracingRoot || config.turbopack?.root;
  const loader = {
    loader: require.resolve("./loader"),
    options: { ...options, next: root ? { root: resolve(root) } : {} },
  };
  const { [SOURCES]: sameGlob, ...otherRules } = config.turbopack?.rules ?? {};
  const rule = { condition: { all: [{ not: "foreign" }, { content: /boilermates\.macro/ }] }, loaders: [loader] };
  return {
    ...config,
    turbopack: { ...config.turbopack, rules: { [SOURCES]: sameGlob ? [rule, sameGlob].flat() : rule, ...otherRules } },
    webpack(given, context) {
      const webpack = config.webpack ? config.webpack(given, context) : given;
      webpack.module.rules.push({
        test: /\.([cm]?[jt]s|[jt]sx)$/,
        exclude: /node_modules/,
        enforce: "pre",
        use: [loader],
      });
      return webpack;
    },
  };
}

/** `next start` loads the configuration too, often where the sources are read-only. */
function isServingBuild(): boolean {
  return process.argv[2] === "start";
}

/** Next.js does not tell a configuration where it is, and `next build apps/web` does not change folder. */
function projectFolder(): string {
  const hasConfig = (folder: string): boolean => {
    try {
      return readdirSync(folder).some((name) => name.startsWith("next.config."));
    } catch {
      return false;
    }
  };
  return resolve(process.argv.slice(2).find(hasConfig) ?? ".");
}
