#!/usr/bin/env node
import { existsSync } from "node:fs";
import { parseArgs } from "node:util";
import { SourceError } from "../errors/source-error";
import { quote, suggest } from "../errors/wording";
import { reasonOf } from "../project/companion-file";
import type * as Build from "./build";
import type * as Check from "./check";
import { EXIT, UsageError } from "./exit";
import type * as Expand from "./expand";
import type * as Explain from "./explain";
import type * as Generate from "./generate";
import type * as Init from "./init";

const HELP = `Usage: boilermates <command> [options]

Commands:
  init               Keep the companions in a folder that git ignores, and set the project up for that
  build              Write the companions, then do what tsc does, with the marked classes expanded
  generate [paths]   Write the companion .d.ts files and remove orphaned ones
  check [paths]      Write nothing; fail on a mistake or a missing, stale or orphaned companion
  expand <file>      Print the expanded source
  explain <file>     Print which class has which member, and what each conversion needs

Options for build:
  -p, --project <path>        The tsconfig file, or its folder
  -b, --build                 Build its references first, as tsc -b does
  -w, --watch                 Keep running, and follow changes

Options for generate:
  -w, --watch                 Keep running, and follow changes
  --declaration-dir <folder>  Also add the companions to the declarations that tsc emitted there

Options for check:
  --strict                    Fail on a warning too

  -h, --help         Print this text
  -v, --version      Print the version

Paths are files or folders; the default is the current folder.
node_modules and git-ignored files are passed over.

Exit codes: 0 success, 1 a problem in the files, 2 a wrong command line.
Once build is compiling, its exit code is that of tsc.`;

const OPTIONS = {
  help: { type: "boolean", short: "h" },
  version: { type: "boolean", short: "v" },
  watch: { type: "boolean", short: "w" },
  "declaration-dir": { type: "string" },
  strict: { type: "boolean" },
  project: { type: "string", short: "p" },
  build: { type: "boolean", short: "b" },
} as const;

/** The options that each command takes. */
const COMMANDS: Record<string, string[]> = {
  init: [],
  build: ["project", "build", "watch"],
  generate: ["watch", "declaration-dir"],
  check: ["strict"],
  expand: [],
  explain: [],
};

interface CommandLine {
  command: string | undefined;
  paths: string[];
  options: Build.BuildOptions & { help?: boolean; version?: boolean; strict?: boolean; "declaration-dir"?: string };
}

function readCommandLine(args: string[]): CommandLine {
  for (const token of parseArgs({ args, options: OPTIONS, strict: false, tokens: true }).tokens) {
    if (token.kind !== "option" || Object.hasOwn(OPTIONS, token.name)) continue;
    throw new UsageError(
      `Unknown option ${token.rawName}. ${suggest(
        token.rawName,
        Object.keys(OPTIONS).map((name) => `--${name}`),
      )}`,
    );
  }
  try {
    const { values, positionals } = parseArgs({ args, options: OPTIONS, allowPositionals: true });
    return { command: positionals[0], paths: positionals.slice(1), options: values };
  } catch (error) {
    throw new UsageError((error as Error).message);
  }
}

// Each command loads only its own code: `check` has no use for a code generator or a file watcher.
function run({ command, paths, options }: CommandLine): number {
  if (options.help || command === "help") return print(HELP);
  if (options.version) return print((require("../../package.json") as { version: string }).version);
  if (command === undefined) throw new UsageError("Name a command: init, build, generate, check, expand or explain.");
  const commands = Object.keys(COMMANDS);
  if (!commands.includes(command)) {
    throw new UsageError(`Unknown command ${quote(command)}. ${suggest(command, commands)}`);
  }
  const flag = Object.keys(options).find((name) => !COMMANDS[command]!.includes(name));
  if (flag) {
    const takers = commands.filter((name) => COMMANDS[name]!.includes(flag));
    throw new UsageError(`--${flag} goes with ${takers.join(" and ")} only.`);
  }
  if (command === "init") return (require("./init") as typeof Init).init(paths);
  if (command === "build") return (require("./build") as typeof Build).build(paths, options);
  const absent = paths.find((path) => !existsSync(path));
  if (absent !== undefined) throw new UsageError(`There is no file or folder ${quote(absent)}.`);

  if (command === "expand") return print((require("./expand") as typeof Expand).expandFile(paths));
  if (command === "explain") return print((require("./explain") as typeof Explain).explainFile(paths));
  const roots = paths.length > 0 ? paths : ["."];
  if (command === "check") return (require("./check") as typeof Check).check(roots, options.strict ?? false);
  return (require("./generate") as typeof Generate).generate(roots, options.watch ?? false, options["declaration-dir"]);
}

function print(text: string): number {
  console.log(text);
  return EXIT.success;
}

try {
  process.exitCode = run(readCommandLine(process.argv.slice(2)));
} catch (error) {
  const { path } = error as NodeJS.ErrnoException;
  if (error instanceof UsageError) console.error(`${error.message}\nRun boilermates --help for usage.`);
  else if (error instanceof SourceError) console.error(error.message);
  else if (path) console.error(`Cannot use ${path}: ${reasonOf(error)}`);
  else throw error;
  process.exitCode = error instanceof UsageError ? EXIT.usage : EXIT.problem;
}
