/** TypeScript 7, which runs in a process of its own. Its objects answer to most of the names that those of 6 have. */
import { createRequire } from "node:module";
import type TS from "typescript";
import type * as Ast from "typescript-7/ast" with { "resolution-mode": "import" };
import type * as Files from "typescript-7/fs" with { "resolution-mode": "import" };
import type * as Client from "typescript-7/sync" with { "resolution-mode": "import" };
import { CompilerError, DEFAULT_CONFIG, type Driver, type Installed, OVERRIDES, type Program } from "./compiler";

const native = (type: TS.Type): Client.UnionType & Client.TypeReference => type as never;

export function nativeDriver({ path, version }: Installed): Driver {
  const load = createRequire(path);
  try {
    load.resolve("typescript/sync");
  } catch {
    throw new CompilerError(
      `TypeScript ${version} has no checker to ask. Run npm install --save-dev typescript@latest.`,
    );
  }
  const client = load("typescript/sync") as typeof Client;
  const files = load("typescript/fs") as typeof Files;
  const { SyntaxKind } = load("typescript/ast") as typeof Ast;
  const start = (): Client.API => new client.API({ cwd: process.cwd() });
  let api = start();
  let isUsed = false;
  return {
    filesOf: (config) => api.parseConfigFile(config).fileNames,
    program(config, rootFiles, texts) {
      // It remembers the files that it has read, and those that were missing.
      if (isUsed) [, api] = [api.close(), start()];
      isUsed = true;
      const { options } =
        config === undefined
          ? api.parseJsonConfigFileContent(DEFAULT_CONFIG, { configDirectory: process.cwd() })
          : api.parseConfigFile(config);
      const [program] = api.createSnapshot({
        fileSystem: files.createFileSystemLayer([...texts]),
        createPrograms: [{ rootFiles, compilerOptions: { ...options, ...OVERRIDES } }],
      }).operation.createdPrograms;
      const project = program.getProject();
      return {
        ts: { ...client, SyntaxKind } as unknown as Program["ts"],
        checker: project.checker as unknown as TS.TypeChecker,
        paths: () => program.getSourceFileNames(),
        file: (name) => program.getSourceFile(name) as never,
        errorIn({ fileName }) {
          const [error] = [...program.getSyntacticDiagnostics(fileName), ...program.getSemanticDiagnostics(fileName)];
          return error && { start: error.pos, text: error.text };
        },
        partsOf: (type) => native(type).getTypes() as never,
        aliasOf: (type) => native(type).getAliasSymbol() as never,
        targetOf: (type) => native(type).getTarget() as never,
        declarationsOf: (symbol) =>
          (symbol as unknown as Client.Symbol).declarations.flatMap((each) => each.resolve(project) ?? []) as never,
        isReadonly: (symbol) => project.checker.isReadonlySymbol(symbol as never),
      };
    },
    close: () => api.close(),
  };
}
