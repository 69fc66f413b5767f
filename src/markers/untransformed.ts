/** What every marker is at run time. The macro erases each use, so this runs only when it has not been set up. */
export function untransformed(): never {
  throw new Error(
    'boilermates.macro was run without being compiled. Add "macros" (babel-plugin-macros) or "boilermates.macro/plugin" ' +
      "to your Babel plugins, or use the route for your toolchain:\n" +
      '  nest build, nest start     "plugins": ["boilermates.macro/nest"] in the compilerOptions of nest-cli.json\n' +
      "  tsc                        boilermates build, in its place\n" +
      '  ts-jest, @swc/jest         transform: { "\\\\.ts$": ["boilermates.macro/jest", { transformer: "ts-jest" }] }\n' +
      "  tsx, ts-node               boilermates.macro/register, after tsx or ts-node/register\n" +
      "  esbuild, tsup              boilermates.macro/esbuild\n" +
      "  Vite, Vitest, Rollup       boilermates.macro/vite\n" +
      "  Next.js                    boilermates.macro/next\n" +
      "  webpack, rspack            boilermates.macro/loader\n" +
      "The recipes are in docs/setup.md in the package.",
  );
}
