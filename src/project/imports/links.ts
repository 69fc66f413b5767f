/** Follows a name through re-exports to the file that declares it, and notes the files on the way. */
import { basename } from "node:path";
import type { ImportMode } from "../../model/declaration";
import { isSource } from "../../model/file-kinds";
import type { Exports } from "../../read/exports";
import type { IsKnown, Link, Links } from "../../read/links";
import type * as Checker from "../checker";
import { isInNodeModules } from "../companion-file";
import { Dependencies, type Disk } from "./disk";
import { mayHaveVariants, type ModuleFile, moduleFiles, moduleOf, referredSources } from "./modules";
import { ImportResolver } from "./resolve";
import { Circles } from "./circles";

const MAX_REEXPORTS = 100;

interface Question {
  isKnown: IsKnown | undefined;
  /** A warning is not worth opening an installed package for. */
  opensPackages: boolean;
  dependencies: Dependencies;
}

/** One look-up on its way. */
interface Walk extends Question {
  depth: number;
  seen: Set<string>;
  /** What went wrong behind a star, which may be where the name is. */
  obstacles: Failure[];
  sources: Map<string, string>;
}

type Failure = Extract<Link, { problem: object }>;
type Star = Exports["stars"][number];

/** It looks at each file once, so make one for each run. */
export class Finder {
  readonly #resolver: ImportResolver;
  readonly #circles = new Circles((dependencies) => this.linksFor(dependencies, true));

  constructor(readonly disk: Disk) {
    this.#resolver = new ImportResolver(disk);
  }

  linksFor(dependencies: Dependencies, opensPackages: boolean): Links {
    return {
      find: (importer, specifier, name, isKnown, mode) =>
        this.#find(importer, specifier, name, { isKnown, opensPackages, dependencies }, mode),
      circleOf: (known) => {
        const circle = this.#circles.of(known);
        if (!circle.dependencies.isEmpty) dependencies.shared.add(circle.dependencies);
        return circle;
      },
      ask: (compiled, question) =>
        (require("../checker") as typeof Checker).ask(
          compiled,
          question,
          { disk: this.disk, resolver: this.#resolver },
          dependencies,
        ),
    };
  }

  #find(importer: string, specifier: string, name: string, question: Question, mode?: ImportMode): Link {
    const walk: Walk = { ...question, depth: 0, seen: new Set(), obstacles: [], sources: new Map() };
    const link = this.#imported(importer, specifier, name, walk, mode);
    if (link) return link;
    const [obstacle] = walk.obstacles;
    const text = `"${specifier}" does not export ${name}${obstacle ? `, as far as can be told: ${obstacle.problem.text}` : ""}`;
    return { ...obstacle, problem: { text, cause: "import", fix: "Correct the import." } };
  }

  /** `undefined` if the file is there, and has no such name. */
  #imported(importer: string, specifier: string, name: string, walk: Walk, mode?: ImportMode): Link | undefined {
    if (walk.isKnown?.(specifier, name)) return { package: specifier, name };
    if (walk.depth > MAX_REEXPORTS) {
      return { problem: { text: `${name} is passed on by more than ${MAX_REEXPORTS} files`, cause: "limit" } };
    }
    const { path, leavesPackage, failure, dependencies } = this.#resolver.resolve(specifier, importer, mode);
    walk.dependencies.add(dependencies);
    const unopened = { package: specifier, name };
    if (path !== undefined && !walk.opensPackages && isInNodeModules(path)) {
      return { problem: { text: `${name} comes from a package` }, unopened };
    }
    const file = path === undefined ? undefined : moduleFiles.get(path, this.disk);
    const where = `"${specifier}"${walk.depth > 0 ? ` in ${basename(importer)}` : ""}`;
    if (!file) {
      const text = `the import of ${name} from ${where} does not resolve${failure ? ` (tsconfig.json: ${failure})` : ""}`;
      return {
        problem: {
          text,
          cause: "import",
          fix: "Correct the import, or generate or build that file first. An alias must be under paths in tsconfig.json.",
        },
        unopened,
      };
    }
    if (file.failure) {
      return {
        problem: { text: `${where} does not parse: ${file.failure}`, cause: "import", fix: "Correct that file." },
      };
    }
    const link = this.#exported(this.#sourceOf(file, name, walk), name, { ...walk, depth: walk.depth + 1 });
    return link && "module" in link && leavesPackage ? { ...link, leavesPackage } : link;
  }

  /** Declarations that `tsc` wrote show no markers, but their entry point may refer to the companions beside the sources. */
  #sourceOf(file: ModuleFile, name: string, { sources, dependencies }: Walk): ModuleFile {
    for (const [declarations, source] of referredSources(file)) sources.set(declarations, source);
    const path = isSource(file.path) ? undefined : sources.get(basename(file.path));
    const source =
      path !== undefined && this.disk.has(path, dependencies) ? moduleFiles.get(path, this.disk) : undefined;
    return source?.source.includes(name) && [...file.names.keys()].every((each) => source.names.has(each))
      ? source
      : file;
  }

  #exported(file: ModuleFile, name: string, walk: Walk): Link | undefined {
    const identity = `${name} ${file.path}`;
    if (walk.seen.has(identity)) return undefined;
    walk.seen.add(identity);
    const here = (local: string | undefined, typeOnly: boolean): Link => ({
      module: moduleOf(file, this.disk, walk.dependencies),
      local,
      leavesPackage: false,
      typeOnly,
    });
    if (name === "*") return here(undefined, false);
    const own = file.names.get(name);
    if (own && "local" in own) return { ...here(own.local, own.typeOnly), member: own.member };
    if (own) return asType(this.#imported(file.path, own.source, own.imported, walk, own.mode), own.typeOnly);
    if (mayHaveVariants(file) && (!isSource(file.path) || file.source.includes(name))) {
      const module = moduleOf(file, this.disk, walk.dependencies);
      if (!module.bindings.has(name) && module.marked(name)) return here(name, false);
    }
    return name === "default" || file.stars.length === 0 ? undefined : this.#starred(file, name, walk);
  }

  /** A name that is found depends only on the way to it: were a second star to bring it in, TypeScript would refuse the barrel. */
  #starred(barrel: ModuleFile, name: string, walk: Walk): Link | undefined {
    const known = barrel.packageStars.find(({ source }) => walk.isKnown?.(source, name));
    if (known) return { package: known.source, name };
    const searched = new Dependencies();
    const through = (star: Star): Link | undefined => {
      const dependencies = new Dependencies();
      const link = this.#imported(barrel.path, star.source, name, { ...walk, dependencies });
      const isFound = link !== undefined && !("problem" in link);
      (isFound ? walk.dependencies : searched).add(dependencies);
      if (link && !isFound) walk.obstacles.push(link);
      return isFound ? asType(link, star.typeOnly) : undefined;
    };
    const tried = new Set<Star>();
    const among = (stars: Star[] = []): Link | undefined => {
      for (const star of stars) {
        const link = tried.has(star) ? undefined : through(star);
        tried.add(star);
        if (link && stars === barrel.stars) barrel.hints.set(name, [star]);
        if (link) return link;
      }
      return undefined;
    };
    let link = among(barrel.hints.get(name));
    while (!link && barrel.hinted < barrel.stars.length) {
      this.#addHints(barrel, barrel.stars[barrel.hinted++]!);
      link = among(barrel.hints.get(name));
    }
    link ??= among(barrel.stars);
    if (!link) walk.dependencies.add(searched);
    return link;
  }

  /** With these, looking up all of a barrel's names takes time in step with its size. */
  #addHints(barrel: ModuleFile, star: Star): void {
    const open = (source: string, importer: string): ModuleFile[] => {
      const { path } = this.#resolver.resolve(source, importer);
      const isAnotherPackage = path === undefined || (isInNodeModules(path) && !isInNodeModules(barrel.path));
      const file = isAnotherPackage ? undefined : moduleFiles.get(path, this.disk);
      return file && file !== barrel ? [file] : [];
    };
    const files = new Set(open(star.source, barrel.path));
    for (const file of files) {
      const quoted = isSource(file.path) && mayHaveVariants(file) ? (file.source.match(QUOTED_NAME) ?? []) : [];
      for (const name of [...file.names.keys(), ...quoted]) {
        const stars = barrel.hints.get(name) ?? [];
        if (stars.at(-1) !== star) stars.push(star);
        barrel.hints.set(name, stars);
      }
      for (const { source } of file.stars) for (const inner of open(source, file.path)) files.add(inner);
    }
  }
}

/** What may be the name of a variant. */
const QUOTED_NAME = /(?<=["'`])\p{Lu}[\p{ID_Continue}$]*(?=["'`])/gu;

function asType(link: Link | undefined, typeOnly: boolean): Link | undefined {
  return link && "module" in link && typeOnly ? { ...link, typeOnly } : link;
}
