/** TypeScript 7 runs in a process of its own, and is driven through ES modules that talk to it. */
import { createRequire } from "node:module";
import { dirname } from "node:path";
import { pathToFileURL } from "node:url";
import type * as Client from "typescript-7/async" with { "resolution-mode": "import" };
import type * as Files from "typescript-7/fs" with { "resolution-mode": "import" };
import { CompilerError, type Installed } from "../../../project/checker/compiler";

export type Api = Client.API;
export type Diagnostic = Client.Diagnostic;
export type EmitOutput = Client.EmitOutput;
export type Program = Client.Program;

/** With the options that `tsc` acts on itself, which the API passes on and leaves out of its types. */
export type Options = Client.CompilerOptions &
  Partial<Record<"pretty" | "listFiles" | "listEmittedFiles" | "preserveWatchOutput", boolean>>;

export type Config = Omit<Client.ParsedCommandLine, "options"> & { options: Options };

export interface Native {
  version: string;
  client: typeof Client;
  files: typeof Files;
  api: Api;
}

/** The caller closes `api`. */
export async function startNative({ path, version }: Installed): Promise<Native> {
  const load = (entry: string): Promise<unknown> => {
    try {
      return import(pathToFileURL(createRequire(path).resolve(`typescript/${entry}`)).href);
    } catch {
      throw new CompilerError(
        `TypeScript ${version} has no API to emit through. boilermates build works with 4.9 to 6, and with 7.1 or later.
Run npm install --save-dev typescript@latest.`,
      );
    }
  };
  const [client, files] = (await Promise.all([load("async"), load("fs")])) as [typeof Client, typeof Files];
  return { version, client, files, api: new client.API({ cwd: process.cwd() }) };
}

/** `undefined` if the file cannot be read. */
export async function readConfig(api: Api, path: string): Promise<Config | undefined> {
  try {
    const config = await api.parseConfigFile(path);
    return { ...config, errors: [...(await syntaxErrorsOf(api, path)), ...config.errors] };
  } catch (error) {
    if ((error as Error).message.includes("could not read file")) return undefined;
    throw error;
  }
}

/** The API passes over those of the file that it is asked to parse, and reports those of one that is extended. */
async function syntaxErrorsOf(api: Api, path: string): Promise<Diagnostic[]> {
  const { error: first } = await api.readConfigFile(path);
  if (!first) return [];
  const { errors } = await api.parseJsonConfigFileContent({ extends: path }, { configDirectory: dirname(path) });
  return [first, ...errors.filter(({ fileName }) => fileName === first.fileName)];
}

/** What a program needs to be the one that `tsc` would make. */
export function programOf(config: Config, overrides: Options = {}): Client.CreateSnapshotProgramParams {
  return {
    rootFiles: config.fileNames,
    // The API would otherwise read a referenced project's sources, as an editor does, and not its declarations.
    compilerOptions: { ...config.options, disableSourceOfProjectReferenceRedirect: true, ...overrides },
    options: { projectReferences: config.projectReferences },
  };
}

export const ERROR = 1;

/** One of the errors that `tsc` reports from outside a program. */
export function errorOf(code: number, text: string): Diagnostic {
  return { category: ERROR, code, text, pos: 0, end: 0 };
}

/** The exit codes of `tsc`. */
export const STATUS = { success: 0, outputSkipped: 1, outputWritten: 2, referenceCycle: 4 } as const;
