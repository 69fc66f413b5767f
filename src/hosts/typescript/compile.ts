/** The four ways in which `tsc` runs: one project or its references too, once or watching. */
import type TS from "typescript";
import { isCompanion, isSource } from "../../model/file-kinds";
import { refreshCompanions } from "../../project/refresh-companions";
import { removeForeignBuildInfo } from "./build-info";
import { followSources, refreshProgram } from "./companions";
import { type Compiler, CompilerError, ownFiles, readConfig } from "./compiler";
import { expandOnEmit } from "./emit";
import { mistakesIn } from "./expansions";

interface Mode {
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
  prepare(ts, configPath, references, new Set());
  const config = readConfig(ts, configPath);
  if (!config) throw new CompilerError(`Cannot read ${configPath}.`);
  const { diagnostic, watchStatus, summary } = createReporters(ts, config.options);
  const createProgram: TS.CreateProgram<TS.EmitAndSemanticDiagnosticsBuilderProgram> = (...parameters) => {
    const builder = ts.createEmitAndSemanticDiagnosticsBuilderProgram(...parameters);
    if (adopt(ts, builder.getProgram()) && watch) {
      followSources(builder.getProgram());
      refreshProgram(ts, builder.getProgram());
    }
    return builder;
  };

  if (references && watch) {
    const host = ts.createSolutionBuilderWithWatchHost(ts.sys, createProgram, diagnostic, undefined, watchStatus);
    ts.createSolutionBuilderWithWatch(host, [configPath], {}).build();
  } else if (watch) {
    ts.createWatchProgram(ts.createWatchCompilerHost(configPath, {}, ts.sys, createProgram, diagnostic, watchStatus));
  } else if (references) {
    const host = ts.createSolutionBuilderHost(ts.sys, createProgram, diagnostic, undefined, summary);
    return ts.createSolutionBuilder(host, [configPath], {}).build();
  } else {
    const write = (line: string): void => ts.sys.write(line + ts.sys.newLine);
    return ts.emitFilesAndReportErrorsAndGetExitStatus(createOnce(ts, config), diagnostic, write, summary);
  }
  return ts.ExitStatus.Success;
}

/** Before TypeScript lists a project's files or reads its cache. */
function prepare(ts: Compiler, configPath: string, references: boolean, visited: Set<string>): void {
  const config = visited.has(configPath) ? undefined : readConfig(ts, configPath);
  visited.add(configPath);
  if (!config) return;
  refreshCompanions(config.fileNames.filter((name) => isSource(name) || isCompanion(name)));
  // `tsc -b` keeps a cache for every project.
  removeForeignBuildInfo(ts, references ? { ...config.options, incremental: true } : config.options);
  for (const reference of references ? (config.projectReferences ?? []) : []) {
    prepare(ts, ts.resolveProjectReferencePath(reference), references, visited);
  }
}

function createOnce(ts: Compiler, config: TS.ParsedCommandLine): TS.Program | TS.BuilderProgram {
  const { fileNames: rootNames, options, projectReferences } = config;
  const configFileParsingDiagnostics = ts.getConfigFileParsingDiagnostics(config);
  const settings = { rootNames, options, projectReferences, configFileParsingDiagnostics };
  const create = (): [TS.Program, TS.BuilderProgram?] => {
    if (!options.incremental && !options.composite) return [ts.createProgram(settings)];
    const builder = ts.createIncrementalProgram(settings);
    return [builder.getProgram(), builder];
  };
  let [program, builder] = create();
  // A source that is only imported was not known in time for `prepare`.
  const roots = new Set(rootNames);
  const imported = ownFiles(program).filter(({ fileName }) => !roots.has(fileName));
  if (refreshProgram(ts, program, imported)) [program, builder] = create();
  adopt(ts, program);
  return builder ?? program;
}

const adopted = new WeakSet<TS.Program>();

/** Returns whether the program is a new one: a watcher can use one twice. */
function adopt(ts: Compiler, program: TS.Program): boolean {
  if (adopted.has(program)) return false;
  adopted.add(program);
  expandOnEmit(ts, program);
  // As syntax errors, mistakes fail a build that emits nothing, and keep back the errors that a stale companion would cause.
  const syntaxErrorsIn = program.getSyntacticDiagnostics.bind(program);
  program.getSyntacticDiagnostics = (file, cancellation) => {
    const errors = syntaxErrorsIn(file, cancellation);
    const wellFormed = (file ? [file] : ownFiles(program)).filter((each) => !errors.some(({ file }) => file === each));
    return [...errors, ...wellFormed.flatMap((each) => mistakesIn(ts, each))];
  };
  return true;
}

function createReporters(ts: Compiler, options: TS.CompilerOptions): Reporters {
  const { sys } = ts;
  const pretty = (options.pretty as boolean | undefined) ?? (!!process.stdout.isTTY && !process.env.NO_COLOR);
  return {
    diagnostic: ts.createDiagnosticReporter(sys, pretty),
    watchStatus: ts.createWatchStatusReporter(sys, pretty),
    summary: pretty ? (count, files) => sys.write(ts.getErrorSummaryText(count, files, sys.newLine, sys)) : undefined,
  };
}
