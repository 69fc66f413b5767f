/** The four ways in which `tsc` runs: one project or its references too, once or watching. */
import { resolve } from "node:path";
import type TS from "typescript";
import type { Survey } from "../../project/project";
import { removeForeignBuildInfo } from "./build-info";
import { followImports, followSources, refresh, refreshProgram } from "./companions";
import { CompilerError } from "../../project/checker/compiler";
import { type Compiler, isPretty, ownFiles, readConfig, sourcesAndCompanions } from "./compiler";
import { expandOnEmit } from "./emit";
import { mistakesIn } from "./expansions";
import { independentOf } from "./follow-on";
import { Solution } from "./solution";
import { tieVersions } from "./versions";

type Builder = TS.EmitAndSemanticDiagnosticsBuilderProgram;

export interface Mode {
  references: boolean;
  watch: boolean;
}

interface Reporters {
  diagnostic: TS.DiagnosticReporter;
  watchStatus: TS.WatchStatusReporter;
  summary: TS.ReportEmitErrorSummary | undefined;
}

/** Returns the exit code. In watch mode the process stays alive after that. */
export function compile(ts: Compiler, configPath: string, { references, watch }: Mode): number {
  const solution = references ? new Solution(ts, configPath) : undefined;
  const surveys = solution ? [] : prepare(ts, configPath);
  const config = readConfig(ts, configPath);
  if (!config) throw new CompilerError(`Cannot read ${configPath}.`);
  const { diagnostic, watchStatus, summary } = createReporters(ts, config.options);
  const createProgram: TS.CreateProgram<Builder> = (listed, options, host, old, errors, projectReferences) => {
    // A watcher names no files when only the errors of its configuration have changed.
    if (!listed || !options) {
      return ts.createEmitAndSemanticDiagnosticsBuilderProgram(listed, options, host, old, errors);
    }
    const rootNames = solution?.rootsOf(listed, options) ?? listed;
    const oldProgram = (
      old as { getProgramOrUndefined(): TS.Program | undefined } | undefined
    )?.getProgramOrUndefined();
    const program = ts.createProgram({
      rootNames,
      options,
      host,
      oldProgram,
      projectReferences,
      configFileParsingDiagnostics: errors,
    });
    adopt(ts, program);
    if (watch) {
      followSources(program);
      followImports();
      refreshProgram(ts, program);
    }
    return ts.createEmitAndSemanticDiagnosticsBuilderProgram(program, host!, old, errors);
  };

  let status = ts.ExitStatus.Success;
  if (solution && watch) {
    const host = ts.createSolutionBuilderWithWatchHost(ts.sys, createProgram, diagnostic, undefined, watchStatus);
    wakeForImports(ts, host);
    ts.createSolutionBuilderWithWatch(solution.join(lean(ts, host)), [configPath], {}).build();
  } else if (watch) {
    const host = ts.createWatchCompilerHost(configPath, {}, ts.sys, createProgram, diagnostic, watchStatus);
    wakeForImports(ts, host);
    ts.createWatchProgram(lean(ts, host));
  } else if (solution) {
    const host = ts.createSolutionBuilderHost(ts.sys, createProgram, diagnostic, undefined, summary);
    status = ts.createSolutionBuilder(solution.join(lean(ts, host)), [configPath], {}).build();
  } else {
    const write = (line: string): void => ts.sys.write(line + ts.sys.newLine);
    const { program, survey } = createOnce(ts, config);
    surveys.push(survey);
    status = ts.emitFilesAndReportErrorsAndGetExitStatus(program, diagnostic, write, summary);
  }
  // Only now are the declarations there that one project reads of another.
  if (solution) surveys.push(refresh(solution.sources));
  const isMistaken = !watch && surveys.some(({ mistakesAcrossFiles }) => mistakesAcrossFiles.length > 0);
  return status === ts.ExitStatus.Success && isMistaken ? ts.ExitStatus.DiagnosticsPresent_OutputsSkipped : status;
}

/** Like `tsc` from 5.3 on, it parses only those JSDoc comments that can cause an error. */
function lean<Host extends { jsDocParsingMode?: TS.JSDocParsingMode }>(ts: Compiler, host: Host): Host {
  return Object.assign(host, { jsDocParsingMode: ts.JSDocParsingMode?.ParseForTypeErrors });
}

/** Before TypeScript lists a project's files or reads its cache. */
function prepare(ts: Compiler, configPath: string): Survey[] {
  const config = readConfig(ts, configPath);
  if (!config) return [];
  removeForeignBuildInfo(ts, config.options);
  return [refresh(sourcesAndCompanions(config.fileNames))];
}

/** TypeScript does not watch all that a source looks into, so it is told that the source itself has changed. */
function wakeForImports(ts: Compiler, host: TS.WatchHost): void {
  const wakers = new Map<string, () => void>();
  const watchFile = host.watchFile.bind(host);
  host.watchFile = (name, callback, ...rest) => {
    const [path, watcher] = [resolve(name), watchFile(name, callback, ...rest)];
    wakers.set(path, () => callback(name, ts.FileWatcherEventKind.Changed, new Date()));
    return {
      close() {
        wakers.delete(path);
        watcher.close();
      },
    };
  };
  followImports((sources) => sources.forEach((source) => wakers.get(source)?.()));
}

function createOnce(ts: Compiler, config: TS.ParsedCommandLine): { program: TS.Program | Builder; survey: Survey } {
  const { fileNames: rootNames, options, projectReferences } = config;
  const configFileParsingDiagnostics = ts.getConfigFileParsingDiagnostics(config);
  const isIncremental = options.incremental || options.composite;
  const host = lean(ts, isIncremental ? ts.createIncrementalCompilerHost(options) : ts.createCompilerHost(options));
  const create = (): TS.Program =>
    ts.createProgram({ rootNames, options, projectReferences, configFileParsingDiagnostics, host });
  const first = create();
  // A source that is only imported was not known in time for `prepare`.
  const roots = new Set(rootNames);
  const imported = ownFiles(first).filter(({ fileName }) => !roots.has(fileName));
  const survey = refreshProgram(ts, first, imported);
  const program = survey.isStale ? create() : first;
  adopt(ts, program);
  if (!isIncremental) return { program, survey };
  const old = ts.readBuilderProgram(options, host);
  return {
    program: ts.createEmitAndSemanticDiagnosticsBuilderProgram(program, host, old, configFileParsingDiagnostics),
    survey,
  };
}

function adopt(ts: Compiler, program: TS.Program): void {
  tieVersions(program);
  expandOnEmit(ts, program);
  // As syntax errors, mistakes fail a build that emits nothing, and keep a builder from storing the type errors that they cause.
  const syntaxErrorsIn = program.getSyntacticDiagnostics.bind(program);
  program.getSyntacticDiagnostics = (file, cancellation) => {
    const errors = syntaxErrorsIn(file, cancellation);
    const wellFormed = (file ? [file] : ownFiles(program)).filter((each) => !errors.some(({ file }) => file === each));
    const mistakes = wellFormed.flatMap((each) => mistakesIn(ts, each));
    if (file || errors.length > 0 || mistakes.length === 0) return [...errors, ...mistakes];
    const typeErrors = independentOf(
      mistakes.map((each) => each.file.fileName),
      program.getSemanticDiagnostics(undefined, cancellation),
      (each) => ({
        fileName: each.file?.fileName,
        code: each.code,
        text: ts.flattenDiagnosticMessageText(each.messageText, " "),
      }),
    );
    return [...mistakes, ...(typeErrors as TS.DiagnosticWithLocation[])];
  };
}

function createReporters(ts: Compiler, options: TS.CompilerOptions): Reporters {
  const { sys } = ts;
  const pretty = isPretty({ pretty: options.pretty });
  return {
    diagnostic: ts.createDiagnosticReporter(sys, pretty),
    watchStatus: ts.createWatchStatusReporter(sys, pretty),
    summary: pretty ? (count, files) => sys.write(ts.getErrorSummaryText(count, files, sys.newLine, sys)) : undefined,
  };
}
