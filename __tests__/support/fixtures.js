// Also loaded by the Babel 8 host test, so it takes Babel as an argument and requires only Node's own modules.
const { existsSync, readdirSync, readFileSync } = require("node:fs");
const { join } = require("node:path");

const FOLDER = join(__dirname, "../../__fixtures__");

/** A fixture is `code.*` with either `error.txt`, or `output.*`, `result.json` and, in TypeScript, `companion.d.ts`. */
const fixtures = readdirSync(FOLDER).map((name) => {
  const filename = readdirSync(join(FOLDER, name)).find((file) => file.startsWith("code."));
  const path = (file) => join(FOLDER, name, file);
  return {
    name,
    filename,
    path,
    fails: name.startsWith("error."),
    source: readFileSync(path(filename), "utf8"),
    outputName: filename.replace("code", "output"),
    companionName: filename.endsWith(".js") ? undefined : filename.replace(/\.([cm]?)tsx?$/, ".boilermates.d.$1ts"),
    expected(file) {
      if (!existsSync(path(file))) {
        throw new Error(`${name} has no ${file}. Run npm run fixtures, and review what it writes.`);
      }
      return readFileSync(path(file), "utf8");
    },
  };
});

function syntaxPlugins({ filename }, version = "legacy") {
  const typescript = filename.endsWith(".js") ? [] : ["@babel/plugin-syntax-typescript"];
  return [...typescript, ...(version ? [["@babel/plugin-syntax-decorators", { version }]] : [])];
}

/** Without the folder, and without the prefix that Babel adds. */
function portableMessage({ message }, path, { filename }) {
  return `${message.replace(`${path}: `, "").replaceAll(path, filename)}\n`;
}

/** Runs expanded code, and returns its `result` export as JSON. */
function runExpanded(babel, code, { filename }) {
  const lowered = babel.transformSync(code, {
    babelrc: false,
    configFile: false,
    plugins: [
      ...(filename.endsWith(".js") ? [] : ["@babel/plugin-transform-typescript"]),
      ["@babel/plugin-proposal-decorators", { version: "2023-11" }],
      "@babel/plugin-transform-modules-commonjs",
    ],
  });
  const exports = {};
  new Function("exports", lowered.code)(exports);
  return `${JSON.stringify(exports.result, null, 2)}\n`;
}

module.exports = { fixtures, portableMessage, runExpanded, syntaxPlugins };
