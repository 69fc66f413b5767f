/** A marked file's JavaScript comes from a second, expanded program. All else comes from the text that the user wrote. */
import { mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { dirname } from "node:path";
import { isDeclaration } from "../../../model/file-kinds";
import { reasonOf } from "../../../project/companion-file";
import { pointedAtCopies } from "../../../project/companion-place";
import { copyBeside, linkedTo } from "../declarations";
import { replacementsFor } from "../expanded-program";
import type { Expansion } from "../expansions";
import { retraced } from "../source-maps";
import { type Config, type Diagnostic, type EmitOutput, errorOf, type Native, type Program, programOf } from "./api";
import { declares } from "./check";

export interface Output {
  name: string;
  text: string;
  source: string | undefined;
}

export interface Emitted {
  outputs: Output[];
  diagnostics: Diagnostic[];
  isSkipped: boolean;
}

type Expansions = Map<string, Expansion>;

const MAP = /\.map$/;

/** It writes nothing. */
export async function emit(native: Native, config: Config, program: Program, expansions: Expansions): Promise<Emitted> {
  const { options } = config;
  const results = [
    ...(options.emitDeclarationOnly ? [] : await emitJavaScript(native, config, program, expansions)),
    ...(declares(options) ? [await program.emitToString(native.client.EmitOnly.OnlyDts)] : []),
  ];
  const outputs = results.flatMap(({ outputFiles }) =>
    [...outputFiles].flatMap(([name, { text: given, sourceFileName: source }]): Output[] => {
      const text = source && isDeclaration(name) ? pointedAtCopies(given, name, source) : given;
      const expansion = source && expansions.get(source);
      if (!expansion) return [{ name, text, source }];
      if (isDeclaration(name.replace(MAP, ""))) return published({ name, text, source }, source, expansion);
      return [{ name, text: retraced(name, text, expansion.map, options), source }];
    }),
  );
  return {
    outputs,
    diagnostics: results.flatMap(({ diagnostics }) => diagnostics),
    isSkipped: results.some(({ emitSkipped }) => emitSkipped),
  };
}

async function emitJavaScript(
  { api, client, files }: Native,
  config: Config,
  program: Program,
  expansions: Expansions,
): Promise<EmitOutput[]> {
  if (expansions.size === 0) return [await program.emitToString(client.EmitOnly.OnlyJs)];
  // The import that led to a marked file may be gone from the disk by now.
  const rootFiles = [...new Set([...config.fileNames, ...expansions.keys()])];
  const snapshot = await api.createSnapshot({
    fileSystem: files.createFileSystemLayer([...expansions].flatMap(([name, { code }]) => replacementsFor(name, code))),
    createPrograms: [{ ...programOf(config, { noCheck: true, noEmitOnError: false }), rootFiles }],
  });
  const [expanded] = snapshot.operation.createdPrograms;
  try {
    // Such an error may be that an output would replace an input, and only the emit of a whole program holds that back.
    if ((await program.getProgramDiagnostics()).length > 0) {
      return [await expanded.emitToString(client.EmitOnly.OnlyJs)];
    }
    // The other files may use a type that only a companion declares.
    const others = (await program.getSourceFileNames()).filter((name) => !isDeclaration(name) && !expansions.has(name));
    return await Promise.all([
      expanded.getJavaScriptEmit([...expansions.keys()]),
      ...(others.length > 0 ? [program.getJavaScriptEmit(others)] : []),
    ]);
  } finally {
    await snapshot.dispose();
  }
}

function published(output: Output, source: string, { companion, facts }: Expansion): Output[] {
  if (!companion || !isDeclaration(output.name)) return [output];
  const [name, text] = [copyBeside(output.name, source), companion + facts];
  const declaration = { ...output, text: linkedTo(text, source, output) };
  return name === undefined ? [declaration] : [{ name, text, source }, declaration];
}

/** As `tsc` writes them: source by source, and a map before the file that names it. */
export function inOrder(outputs: Output[], sources: readonly string[]): Output[] {
  const places = new Map<string | undefined, number>(sources.map((name, index) => [name, index]));
  const rank = ({ name, source }: Output): number =>
    (places.get(source) ?? 0) * 4 + (isDeclaration(name.replace(MAP, "")) ? 2 : 0) + (MAP.test(name) ? 0 : 1);
  return [...outputs].sort((a, b) => rank(a) - rank(b));
}

export interface Written {
  names: string[];
  failures: Diagnostic[];
}

/** With `sparing`, a file that would not change keeps its time, and so wakes no watcher. */
export function write(outputs: Pick<Output, "name" | "text">[], sparing: boolean): Written {
  const written: Written = { names: [], failures: [] };
  const folders = new Set<string>();
  for (const { name, text } of outputs) {
    if (sparing && textOf(name) === text) continue;
    try {
      if (!folders.has(dirname(name))) mkdirSync(dirname(name), { recursive: true });
      folders.add(dirname(name));
      writeFileSync(name, text);
      written.names.push(name);
    } catch (error) {
      written.failures.push(errorOf(5033, `Could not write file '${name}': ${reasonOf(error)}`));
    }
  }
  return written;
}

export function textOf(path: string): string | undefined {
  try {
    return readFileSync(path, "utf8");
  } catch {
    return undefined;
  }
}
