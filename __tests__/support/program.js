const ts = require("typescript");

const OPTIONS = {
  strict: true,
  experimentalDecorators: true,
  noEmit: true,
  target: ts.ScriptTarget.ES2022,
  module: ts.ModuleKind.NodeNext,
  lib: ["lib.es2022.d.ts"],
  skipDefaultLibCheck: true,
  types: [],
};

/** A program of a project's files: by default, the TypeScript files at its top. */
function programOf(folder, options = {}, names = folder.list().filter((name) => name.endsWith(".ts"))) {
  const roots = names.map((name) => folder.path(name));
  return ts.createProgram(roots, { ...OPTIONS, ...options });
}

/** The first few errors, each after the text that it points at. */
const firstErrorsOf = (program) =>
  ts
    .getPreEmitDiagnostics(program)
    .slice(0, 5)
    .map(
      ({ file, start, messageText }) =>
        `${file?.text.slice(start).split("\n")[0]}: ${ts.flattenDiagnosticMessageText(messageText, "\n")}`,
    );

module.exports = { firstErrorsOf, programOf };
