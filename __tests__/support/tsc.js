const { spawnSync } = require("node:child_process");
const { dirname, join } = require("node:path");

const tscOf = (compiler) => join(dirname(require.resolve(`${compiler}/package.json`)), "bin/tsc");

function checkNatively(compiler, folder, options) {
  const flags = Object.entries(options).flatMap(([name, value]) => [`--${name}`, String(value)]);
  const { status, stdout, stderr } = spawnSync(process.execPath, [tscOf(compiler), "--listFiles", ...flags], {
    cwd: folder.root,
    encoding: "utf8",
  });
  const lines = stdout.split("\n");
  const isReport = (line) => /error TS|^ /.test(line);
  const errors = lines.filter(isReport).join("\n") + stderr;
  if (status !== 0 && !errors) throw new Error(`${compiler} ended with ${status}:\n${stdout}`);
  return { errors, files: lines.filter((line) => line && !isReport(line)) };
}

function checkInWorker(compiler, folder, overrides) {
  const ts = require(compiler);
  const path = folder.path("tsconfig.json");
  const config = ts.parseJsonSourceFileConfigFileContent(
    ts.readJsonConfigFile(path, ts.sys.readFile),
    ts.sys,
    folder.root,
    overrides,
    path,
  );
  const { fileNames: rootNames, options } = config;
  const host = {
    ...ts.createCompilerHost(options),
    getCurrentDirectory: () => folder.root,
    jsDocParsingMode: ts.JSDocParsingMode?.ParseForTypeErrors,
  };
  const configFileParsingDiagnostics = ts.getConfigFileParsingDiagnostics(config);
  const program = ts.createProgram({ rootNames, options, host, configFileParsingDiagnostics });
  return {
    errors: ts.formatDiagnostics(ts.getPreEmitDiagnostics(program), host).trimEnd(),
    files: program.getSourceFiles().map(({ fileName }) => fileName),
  };
}

/**
 * Checks a project by its tsconfig.json, with some flags overridden. Gives the errors as `tsc` prints them, and the files read.
 * A compiler that is written in JavaScript stays warm in the worker. TypeScript's own libraries are taken as correct.
 */
function typeCheck(compiler, folder, flags = {}) {
  const check = compiler === "typescript-7" ? checkNatively : checkInWorker;
  return check(compiler, folder, { noEmit: true, skipDefaultLibCheck: true, ...flags });
}

module.exports = { tscOf, typeCheck };
