/** @rollup/plugin-typescript compiles straight from the disk, so marked files have to be compiled apart from it. */
import { dirname, resolve } from "node:path";
import type * as TypeScript from "typescript";
import { mapToSource } from "../pipeline/source-maps";
import { unchecked } from "./checking-compiler";
import type { Expanded } from "./public-types";
import { loadCompiler } from "./typescript/compiler";

export interface Compiler {
  model(expanded: Expanded, filename: string): Expanded;
  helper(code: string): string;
}

/** Compiles expansions with the project's own TypeScript and tsconfig.json, in sight of the files that they import. */
export function createCompiler(root: string): Compiler {
  const ts = loadCompiler([root, __dirname]);
  const { options, fileNames } = readConfig(ts, root);
  let current = { path: "", code: "" };
  const service = ts.createLanguageService({
    ...ts.sys,
    useCaseSensitiveFileNames: () => ts.sys.useCaseSensitiveFileNames,
    getCompilationSettings: () => options,
    getDefaultLibFileName: ts.getDefaultLibFilePath,
    getScriptFileNames: () => [current.path, ...fileNames.filter((name) => /\.d\.[cm]?ts$/.test(name))],
    getScriptVersion: (name) =>
      resolve(name) === current.path ? current.code : String(ts.sys.getModifiedTime?.(name)?.getTime()),
    getScriptSnapshot(name) {
      const text = resolve(name) === current.path ? current.code : ts.sys.readFile(name);
      return text === undefined ? undefined : ts.ScriptSnapshot.fromString(text);
    },
  });
  const model: Compiler["model"] = (expanded, filename) => {
    const input = unchecked(expanded);
    current = { path: resolve(filename), code: input.code };
    const [output] = service.getEmitOutput(current.path).outputFiles;
    if (!output) throw new Error(`TypeScript gave no output for ${filename}.`);
    return mapToSource({ code: output.text }, input)!;
  };
  const forHelpers = { ...options, module: ts.ModuleKind.ESNext, inlineSourceMap: false };
  return { model, helper: (code) => ts.transpile(code, forHelpers) };
}

function readConfig(ts: typeof TypeScript, root: string): TypeScript.ParsedCommandLine {
  const path = ts.findConfigFile(root, (name) => ts.sys.fileExists(name));
  const json: unknown = path ? ts.readConfigFile(path, (name) => ts.sys.readFile(name)).config : { files: [] };
  return ts.parseJsonConfigFileContent(json, ts.sys, path ? dirname(path) : root, {
    module: ts.ModuleKind.ESNext,
    // TypeScript 4 has no `Bundler`.
    moduleResolution: ts.ModuleResolutionKind.Bundler ?? ts.ModuleResolutionKind.NodeJs,
    inlineSourceMap: true,
    sourceMap: false,
    composite: false,
    declaration: false,
    emitDeclarationOnly: false,
    noEmit: false,
    noEmitHelpers: false,
    noEmitOnError: false,
  });
}
