/** Prints as `tsc` does. The API formats an error, but has neither the summary nor the lines of watch mode. */
import { relative, sep } from "node:path";
import { isPretty } from "../compiler";
import type { Diagnostic, Native, Options } from "./api";

const CLEAR_SCREEN = "\x1b[2J\x1b[3J\x1b[H";

const grey = (text: string): string => `\x1b[90m${text}\x1b[0m`;
const found = (count: number): string => `Found ${count} error${count === 1 ? "" : "s"}`;
const print = (text: string): void => void process.stdout.write(text);

export class Reporter {
  readonly #isPretty: boolean;

  constructor(
    readonly native: Native,
    readonly options: Options = {},
  ) {
    const isForced = !!process.env.FORCE_COLOR && !process.env.NO_COLOR;
    this.#isPretty = isPretty({ pretty: options.pretty ?? (isForced || undefined) });
  }

  project(diagnostics: readonly Diagnostic[], listed: string[] = []): void {
    const { api, client } = this.native;
    const format = (each: Diagnostic): string =>
      this.#isPretty
        ? `${client.formatDiagnosticsWithColorAndContext([each], api)}\n`
        : client.formatDiagnostics([each], api);
    print([...diagnostics.map(format), ...listed.map((line) => `${line}\n`)].join(""));
  }

  summary(errors: readonly Diagnostic[]): void {
    if (this.#isPretty && errors.length > 0) print(`\n${summaryOf(errors)}\n\n`);
  }

  watchStarts(isFirst: boolean): void {
    if (!this.options.preserveWatchOutput) print(CLEAR_SCREEN);
    this.#status(
      isFirst ? "Starting compilation in watch mode..." : "File change detected. Starting incremental compilation...",
    );
  }

  watchEnds(errors: number): void {
    this.#status(`${found(errors)}. Watching for file changes.`);
  }

  #status(message: string): void {
    const time = new Date().toLocaleTimeString("en-US", { timeStyle: "medium" }).padStart(11, "0");
    print(`${this.#isPretty ? `[${grey(time)}]` : `${time} -`} ${message}\n\n`);
  }
}

function summaryOf(errors: readonly Diagnostic[]): string {
  const names = [...new Set(errors.flatMap(({ fileName }) => fileName ?? []))].sort();
  const rows = names.map((name) => {
    const own = errors.filter(({ fileName }) => fileName === name);
    const line = (own[0]!.startPosition?.line ?? 0) + 1;
    return { count: String(own.length), place: relative(".", name).replaceAll(sep, "/") + grey(`:${line}`) };
  });
  const total = found(errors.length);
  if (rows.length === 0) return `${total}.`;
  if (errors.length === 1) return `${total} in ${rows[0]!.place}`;
  if (rows.length === 1) return `${total} in the same file, starting at: ${rows[0]!.place}`;
  const table = [{ count: "Errors", place: "Files" }, ...rows].map(
    ({ count, place }) => `${count.padStart(6)}  ${place}`,
  );
  return `${total} in ${rows.length} files.\n\n${table.join("\n")}`;
}
