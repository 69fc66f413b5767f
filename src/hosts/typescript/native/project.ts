/** Builds one project: companions, errors, output. */
import { isCompanion } from "../../../model/file-kinds";
import type { Survey } from "../../../project/project";
import { refresh } from "../companions";
import type { Mode } from "../compile";
import { sourcesAndCompanions } from "../compiler";
import { independentOf } from "../follow-on";
import { type Config, type Diagnostic, errorOf, type Native, type Program, programOf, readConfig, STATUS } from "./api";
import { checkTypes } from "./check";
import { emit, type Emitted, inOrder, write } from "./emit";
import { isRecorded, recordOf, type Stamps, stampsOf } from "./record";
import { type Analysis, analyse, type Listing, listFiles } from "./sources";

export interface Project {
  path: string;
  /** `undefined` if it cannot be read. */
  config: Config | undefined;
}

export interface Built extends Project {
  status: number;
  diagnostics: readonly Diagnostic[];
  /** The lines that `listEmittedFiles` and `listFiles` ask for. */
  listed: string[];
  startedAt: number;
  inputs: Stamps;
}

export async function buildProject(native: Native, { path, config }: Project, mode: Mode): Promise<Built> {
  const startedAt = Date.now();
  const nothing: Built = { path, config, status: 0, diagnostics: [], listed: [], startedAt, inputs: new Map() };
  if (!config) {
    return { ...nothing, status: STATUS.outputSkipped, diagnostics: [errorOf(6053, `File '${path}' not found.`)] };
  }
  // It only lists other projects.
  if (mode.references && config.fileNames.length + config.errors.length === 0) return nothing;

  // A file's time can lag behind the clock, so what is known in advance is stamped before it is read.
  const roots = stampsOf(config.fileNames.filter((name) => !isCompanion(name)));
  const opened = await open(native, path, config);
  try {
    const { listing, analysis, surveys } = opened;
    const others = [...listing.all, ...listing.manifests, ...analysis.dependencies.paths].filter(
      (path) => !roots.has(path),
    );
    const inputs = new Map([...roots, ...stampsOf(others, startedAt)]);
    const result = await update(native, opened, inputs, mode);
    const isMistaken = surveys.some(({ mistakesAcrossFiles }) => mistakesAcrossFiles.length > 0);
    const status = result.status || (isMistaken ? STATUS.outputSkipped : STATUS.success);
    return { ...nothing, ...result, config: opened.config, status, inputs };
  } finally {
    await opened.program.dispose();
  }
}

interface Opened {
  config: Config;
  program: Program;
  listing: Listing;
  analysis: Analysis;
  surveys: Survey[];
}

const isStale = ({ companions }: Survey): boolean => companions.some(({ state }) => state !== "current");

/** Makes a program that has the current companions. */
async function open({ api }: Native, path: string, first: Config): Promise<Opened> {
  const load = async (config: Config): Promise<Pick<Opened, "config" | "program" | "listing">> => {
    const { rootFiles, compilerOptions, options } = programOf(config);
    const program = await api.createProgram(rootFiles!, compilerOptions, options);
    return { config, program, listing: await listFiles(program) };
  };
  const reread = async (): Promise<Config> => (await readConfig(api, path)) ?? first;

  const ofRoots = refresh(sourcesAndCompanions(first.fileNames));
  let loaded = await load(isStale(ofRoots) ? await reread() : first);
  // A source that is only imported was not known in time.
  const known = new Set([...first.fileNames, ...ofRoots.companions.map(({ path }) => path)]);
  const ofImported = refresh(loaded.listing.own.filter((name) => !known.has(name)));
  if (isStale(ofImported)) {
    await loaded.program.dispose();
    loaded = await load(await reread());
  }
  return { ...loaded, analysis: analyse(loaded.listing.own), surveys: [ofRoots, ofImported] };
}

type Result = Pick<Built, "status" | "diagnostics" | "listed">;

/** Checks and emits, unless the record says that this is done. */
async function update(native: Native, opened: Opened, inputs: Stamps, { references, watch }: Mode): Promise<Result> {
  const { config, listing } = opened;
  const { options } = config;
  const inputList = options.listFiles ? [...listing.all] : [];
  // `tsc -b` keeps a cache for every project.
  const isIncremental = references || !!options.incremental || !!options.composite;
  const record =
    isIncremental && (await native.api.getTsBuildInfoEmitOutputFilePath({ ...options, incremental: true }));
  const basis = [native.version, config, [...inputs]];
  if (record && isRecorded(record, basis)) return { status: STATUS.success, diagnostics: [], listed: inputList };

  const { outputs, isSkipped, diagnostics: errors } = await compile(native, opened);
  const emitted: string[] = [];
  const save = (...args: Parameters<typeof write>): void => {
    const { names, failures } = write(...args);
    emitted.push(...names);
    errors.push(...failures);
  };
  save(inOrder(outputs, listing.all), isIncremental || watch);
  if (record) {
    const names = outputs.map(({ name }) => name);
    // Errors are found afresh each time.
    const text = errors.length === 0 ? recordOf(record, basis, names) : "{}";
    save([{ name: record, text }], true);
  }
  return {
    status: errors.length === 0 ? STATUS.success : isSkipped ? STATUS.outputSkipped : STATUS.outputWritten,
    diagnostics: native.client.sortAndDeduplicateDiagnostics(errors),
    listed: [...(options.listEmittedFiles ? emitted.map((name) => `TSFILE: ${name}`) : []), ...inputList],
  };
}

async function compile(native: Native, { config, program, analysis }: Opened): Promise<Emitted> {
  const { options } = config;
  const syntaxErrors = await program.getSyntacticDiagnostics();
  // A syntax error is TypeScript's to report.
  const mistakes = analysis.mistakes.filter((each) => !syntaxErrors.some(({ fileName }) => fileName === each.fileName));
  const typeErrors = independentOf(
    mistakes.map(({ fileName }) => fileName!),
    syntaxErrors.length > 0 ? [] : await checkTypes(native.api, program, options),
    (each) => ({ fileName: each.fileName, code: each.code, text: JSON.stringify([each.text, each.messageChain]) }),
  );
  const errors = [...config.errors, ...syntaxErrors, ...mistakes, ...typeErrors];
  if (options.noEmit) return { outputs: [], diagnostics: errors, isSkipped: false };
  if (options.noEmitOnError && errors.length > 0) return { outputs: [], diagnostics: errors, isSkipped: true };

  const { outputs, diagnostics, isSkipped } = await emit(native, config, program, analysis.expansions);
  const mistaken = new Set<string | undefined>(mistakes.map(({ fileName }) => fileName));
  return {
    outputs: outputs.filter(({ source }) => !mistaken.has(source)),
    diagnostics: [...errors, ...diagnostics],
    isSkipped: isSkipped || mistaken.size > 0,
  };
}
