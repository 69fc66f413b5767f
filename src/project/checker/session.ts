/** The one checker of a process. It holds the project's models and what they import, and is made anew when one of those changes. */
import { dirname, join, relative, resolve } from "node:path";
import type TS from "typescript";
import { isCompanion, isDeclaration, isTypeScript } from "../../model/file-kinds";
import { namesPackage } from "../../model/package-name";
import type { Reason } from "../../model/types";
import type { Answer, Question } from "../../read/types/answer";
import { isInNodeModules } from "../companion-file";
import { Dependencies, type Disk } from "../imports/disk";
import type { ImportResolver } from "../imports/resolve";
import { readText } from "../source-text";
import { displayName } from "../warnings";
import { classicDriver } from "./classic";
import { type Driver, findCompiler, type Program } from "./compiler";
import { typeNodeAt } from "./declarations";
import { Describer } from "./describe";
import { nativeDriver } from "./native";

export interface Files {
  disk: Disk;
  resolver: ImportResolver;
}

const ADDS_TO_OTHERS = /\bdeclare\s+(global\b|module\s*["'][^*\n]*["'])/;
const IS_MODULE = /^\s*(import|export)\b/m;
const DECLARES_TYPES = /^\s*(interface|type|declare)\s/m;

/** A file that no import need lead to, and whose types count all the same. */
const isAmbient = (text: string): boolean =>
  ADDS_TO_OTHERS.test(text) || (!IS_MODULE.test(text) && DECLARES_TYPES.test(text));

const HAS_MARKERS = /\b(input|patch|view|validated|boilermates|reflect|oneOf)\b[^;"']*["']boilermates\.macro["']/;

/** Prisma's older generator writes there. Any other package changes its package.json when it changes. */
const GENERATED = /(^|[\\/])\.prisma[\\/]/;

class Session {
  readonly #driver: Driver;
  readonly #asked = new Set<string>();
  #program: Program | undefined;
  #ambient: string[] = [];
  /** What the program was made from. */
  #texts = new Map<string, string | undefined>();
  #errors = new Map<string, Reason | undefined>();

  constructor(
    readonly compiler: string,
    readonly config: string | undefined,
    driver: Driver,
  ) {
    this.#driver = driver;
  }

  close(): void {
    this.#driver.close();
  }

  /** Adds to `dependencies` the files that gave the answer. */
  answer(question: Question, files: Files, dependencies: Dependencies): Answer {
    const { path, start, end } = question;
    if (!this.#isCurrent(question, files.disk)) this.#start(question, files);
    let reached = this.#reachedBy(question, files, dependencies);
    // An import that led nowhere may lead somewhere by now.
    if ([...reached].some((each) => isTypeScript(each) && !this.#texts.has(each))) {
      this.#start(question, files, reached);
      reached = this.#reachedBy(question, files, dependencies);
    }
    const program = this.#program!;
    const file = program.file(path);
    const node = file && typeNodeAt(program, file, start, end);
    if (!node) return { failure: { text: "", fix: "TypeScript does not find a type at this place." } };
    const describer = new Describer(program, () => this.#errorAmong([path, ...reached], files));
    const types = describer.describe(node);
    for (const each of describer.sources) if (resolve(each) !== path) reached.add(resolve(each));
    this.#spread(reached, files, dependencies);
    for (const each of [...reached, ...this.#ambient]) {
      if (each !== path || reached.has(path)) files.disk.has(each, dependencies);
    }
    return { types };
  }

  #reachedBy({ imports, path }: Question, files: Files, dependencies: Dependencies): Set<string> {
    const reached = new Set([
      ...this.#follow(imports, path, files, dependencies),
      ...this.#ambient.filter(isDeclaration),
    ]);
    this.#spread(reached, files, dependencies);
    return reached;
  }

  #isCurrent({ path, source }: Question, disk: Disk): boolean {
    if (this.#texts.get(path) !== source) return false;
    return [...this.#texts].every(([each, text]) => each === path || disk.content(each)?.text === text);
  }

  /** A companion is left out, since it is made from the answers. `expected` are files that it may turn out to lack. */
  #start({ path, source }: Question, { disk, resolver }: Files, expected: Iterable<string> = []): void {
    const { config } = this;
    const isWanted = (each: string): boolean =>
      isTypeScript(each) && !isCompanion(each) && !/(^|[\\/])\.\w/.test(relative(dirname(config!), each));
    const listed = (config === undefined ? [] : this.#driver.filesOf(config))
      .map((each) => resolve(each))
      .filter(isWanted);
    const textOf = (each: string): string => disk.content(each)?.text ?? "";
    this.#ambient = listed.filter((each) => isAmbient(textOf(each)));
    this.#asked.add(path);
    const models = [...listed.filter((each) => namesPackage(textOf(each))), ...this.#asked];
    const roots = [...new Set([...this.#ambient, ...models])].filter((each) => each === path || disk.stamp(each));
    const markers = [join(__dirname, "../../markers.d.ts"), resolver.resolve("boilermates.macro", path).path];
    const ruled = readText(join(__dirname, "ruled.d.ts"));
    const texts = new Map(
      markers.flatMap((each) => (each ? [[join(dirname(each), "markers/ruled.d.ts"), ruled]] : [])),
    );
    // The old program is let go before the new one is made.
    this.#program = undefined;
    this.#program = this.#driver.program(config, roots, texts.set(path, source));
    this.#errors = new Map();
    const held = [...this.#program.paths(), ...expected, ...(config === undefined ? [] : [config])];
    this.#texts = new Map(held.map((each) => [resolve(each), disk.content(resolve(each))?.text])).set(path, source);
  }

  #follow(specifiers: string[], importer: string, { resolver }: Files, dependencies: Dependencies): string[] {
    return specifiers.flatMap((specifier) => {
      const found = resolver.resolve(specifier, importer);
      dependencies.add(found.dependencies);
      return found.path ?? [];
    });
  }

  #importsOf(path: string): string[] {
    const file = this.#program!.file(path) as { imports?: readonly TS.StringLiteral[] } | undefined;
    return Array.from(file?.imports ?? [], ({ text }) => text);
  }

  /** Adds all that the files import, at any depth, as far as the entry of each package. */
  #spread(reached: Set<string>, files: Files, dependencies: Dependencies): void {
    for (const path of reached) {
      const isFixed = isInNodeModules(path) && !GENERATED.test(path);
      const specifiers = this.#importsOf(path).filter((each) => !isFixed || GENERATED.test(each));
      for (const found of this.#follow(specifiers, path, files, dependencies)) reached.add(found);
    }
  }

  /** Without the companions, a file that has or imports a model shows errors that are none. */
  #errorAmong(paths: string[], files: Files): Reason | undefined {
    const isModel = (path: string): boolean =>
      !isInNodeModules(path) && HAS_MARKERS.test(files.disk.content(path)?.text ?? "");
    for (const path of paths.filter((each) => !isInNodeModules(each) && !isModel(each))) {
      if (!this.#errors.has(path)) {
        const usesModel = this.#follow(this.#importsOf(path), path, files, new Dependencies()).some(isModel);
        this.#errors.set(path, usesModel ? undefined : this.#errorIn(path));
      }
      if (this.#errors.get(path)) return this.#errors.get(path);
    }
    return undefined;
  }

  #errorIn(path: string): Reason | undefined {
    const file = this.#program!.file(path);
    const error = file && this.#program!.errorIn(file);
    if (!error) return undefined;
    const place = `${displayName(path)}:${file.text.slice(0, error.start).split("\n").length}`;
    return {
      text: `its type comes out as any or unknown, and ${place} has an error: ${error.text.split("\n")[0]!.replace(/\.$/, "")}`,
      cause: "import",
      fix: "Correct that first.",
    };
  }
}

let current: Session | undefined;

/** Throws a `CompilerError` if there is no TypeScript to ask. */
export function sessionFor(compiled: string, config: string | undefined): Session {
  const installed = findCompiler([dirname(compiled)]);
  if (current?.compiler === installed.path && current.config === config) return current;
  current?.close();
  current = undefined;
  const driver = installed.isNative ? nativeDriver(installed) : classicDriver(installed.path);
  return (current = new Session(installed.path, config, driver));
}
