// Compiles the demo. In an installed project, `"macros"` needs no options.
module.exports = {
  presets: ["@babel/preset-typescript"],
  plugins: [
    ["macros", { resolvePath: () => require.resolve("boilermates.macro") }],
    ["@babel/plugin-syntax-decorators", { version: "legacy" }],
    "@babel/plugin-transform-modules-commonjs",
  ],
};
