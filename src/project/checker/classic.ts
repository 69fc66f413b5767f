/** TypeScript 4.9 to 6, which runs in this process. */
import { dirname, resolve } from "node:path";
import type TS from "typescript";
import { DEFAULT_CONFIG, type Driver, OVERRIDES } from "./compiler";

/** These versions export them, and leave them out of their types. */
interface Internals {
  getCheckFlags(symbol: TS.Symbol): number;
}

const IS_READONLY = 1 << 3;
const IS_MAPPED = 1 << 18;

export function classicDriver(path: string): Driver {
  const ts = require(path) as typeof TS & Internals;
  const parsed = new Map<string, TS.SourceFile>();
  const read = (config: string | undefined): TS.ParsedCommandLine => {
    const host = { ...ts.sys, onUnRecoverableConfigFileDiagnostic() {} };
    const moduleResolution = "Bundler" in ts.ModuleResolutionKind ? "bundler" : "node";
    const compilerOptions = { ...DEFAULT_CONFIG.compilerOptions, moduleResolution };
    return (
      (config === undefined ? undefined : ts.getParsedCommandLineOfConfigFile(config, undefined, host)) ??
      ts.parseJsonConfigFileContent({ compilerOptions, files: [] }, ts.sys, dirname(path))
    );
  };
  return {
    filesOf: (config) => read(config).fileNames,
    program(config, rootNames, texts) {
      const options = { ...read(config).options, ...OVERRIDES };
      const host = ts.createCompilerHost(options);
      host.getSourceFile = (name, format) => {
        const text = texts.get(resolve(name)) ?? ts.sys.readFile(name);
        if (text === undefined) return undefined;
        const key = `${name} ${JSON.stringify(format)}`;
        if (parsed.get(key)?.text !== text) parsed.set(key, ts.createSourceFile(name, text, format));
        return parsed.get(key);
      };
      // The comments are read from the text.
      host.jsDocParsingMode = (ts.JSDocParsingMode as typeof TS.JSDocParsingMode | undefined)?.ParseNone;
      const program = ts.createProgram({ rootNames, options, host });
      return {
        ts,
        checker: program.getTypeChecker(),
        paths: () => program.getSourceFiles().map(({ fileName }) => fileName),
        file: (name) => program.getSourceFile(name),
        errorIn(file) {
          const [error] = [...program.getSyntacticDiagnostics(file), ...program.getSemanticDiagnostics(file)];
          return error && { start: error.start ?? 0, text: ts.flattenDiagnosticMessageText(error.messageText, "\n") };
        },
        partsOf: (type) => (type as TS.UnionType).types,
        aliasOf: (type) => type.aliasSymbol,
        targetOf: (type) => (type as TS.TypeReference).target,
        declarationsOf: (symbol) => symbol.declarations ?? [],
        isReadonly(symbol) {
          const [flags, declaration] = [ts.getCheckFlags(symbol), symbol.valueDeclaration];
          if (flags & (IS_READONLY | IS_MAPPED) || !declaration) return (flags & IS_READONLY) !== 0;
          return (ts.getCombinedModifierFlags(declaration) & ts.ModifierFlags.Readonly) !== 0;
        },
      };
    },
    close: () => parsed.clear(),
  };
}
