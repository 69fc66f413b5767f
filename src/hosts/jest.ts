/** `boilermates.macro/jest` */
import { createHash } from "node:crypto";
import { namesPackage, PACKAGE_NAME } from "../model/package-name";
import { type Compiled, mapToSource, withInlineMap } from "../pipeline/source-maps";
import { Dependants, digestOfFiles } from "../project/dependants";
import { refreshCompanions } from "../project/refresh-companions";
import { review, Reviews } from "../project/reviews";
import { Snapshot } from "../project/surroundings";
import { touch } from "../project/touch";
import { compileBetweenChecks, unchecked } from "./checking-compiler";
import { packageFingerprint } from "./fingerprint";
import { readHostOptions } from "./options";
import type { Expanded, Options } from "./public-types";
import { transform } from "./transform";

interface JestOptions extends Options {
  /** The name or path of the transformer that compiles: `"ts-jest"` or `"@swc/jest"`. */
  transformer: string;
  /** Every other option is that transformer's. */
  [option: string]: unknown;
}

interface Context {
  config: { roots: string[] };
  configString: string;
  instrument: boolean;
  transformerConfig: unknown;
}

type Step<Result> = (source: string, filename: string, context: Context) => Result;

interface Transformer {
  getCacheKey?: Step<string>;
  process: Step<{ code: string }>;
  processAsync?: Step<Promise<{ code: string }>>;
}

interface TransformerModule extends Transformer {
  default?: TransformerModule;
  createTransformer?(options: object): Transformer | Promise<Transformer>;
}

/** Jest makes a transformer for each test file, and a worker runs many. */
const refreshed = new Set<string>();
const reviews = new Reviews(review);
const keyed = new Dependants();

/** A Jest transformer that expands a file, and hands it to the transformer that compiles. */
async function createTransformer(options: JestOptions): Promise<Transformer> {
  const { transformer: name, types: typesOption, ...passedOn } = options ?? {};
  const { types } = readHostOptions({ types: typesOption });
  const inner = await loadTransformer(name, passedOn);
  const checksTypes = name.includes("ts-jest");
  // With --watch and --runInBand one process serves every run. Jest then asks for no key until a file's time changes.
  keyed.takeOutdated().forEach(touch);
  if (types) refreshCompanions(reviews.takeOutdated(), { reviews });

  // Jest then adds the coverage counters itself, and follows the source map to the user's lines.
  const innerContext = (context: Context): Context => ({ ...context, instrument: false, transformerConfig: passedOn });

  function run<Output>(step: Step<Output>, ...[source, filename, context]: Parameters<Step<Output>>): Run<Output> {
    if (types) refreshOnce(context);
    const compile = (text: string): Output => step.call(inner, text, filename, innerContext(context));
    const expanded = transform(source, filename, { types });
    if (!expanded) return { outputs: [compile(source)] };
    if (!checksTypes) return { expanded, outputs: [compile(expanded.code)] };
    const input = unchecked(expanded);
    return { expanded: input, outputs: compileBetweenChecks(compile, source, input.code) };
  }

  return {
    getCacheKey(source, filename, context) {
      if (types) refreshOnce(context);
      const innerKey = inner.getCacheKey?.(source, filename, innerContext(context));
      const ours = namesPackage(source) && [packageFingerprint(), digestOfImports(source, filename)];
      const parts = [innerKey, ours, source, filename, context.configString, context.instrument];
      return createHash("sha256").update(JSON.stringify(parts)).digest("hex");
    },
    process(...args) {
      const { expanded, outputs } = run(inner.process, ...args);
      return finish(outputs[0], expanded);
    },
    async processAsync(...args) {
      const step = async (...given: typeof args): Promise<Compiled> =>
        inner.processAsync ? inner.processAsync(...given) : inner.process(...given);
      const { expanded, outputs } = run(step, ...args);
      const [output] = await Promise.all(outputs);
      return finish(output, expanded);
    },
  };
}

function digestOfImports(source: string, filename: string): string {
  const snapshot = new Snapshot();
  const { dependencies } = reviews.of(filename, source, snapshot);
  keyed.record(filename, dependencies, snapshot);
  return digestOfFiles(dependencies.paths, snapshot);
}

interface Run<Output> {
  expanded?: Expanded;
  outputs: [Output, ...Output[]];
}

function finish(output: Compiled, expanded: Expanded | undefined): Compiled {
  const mapped = expanded && mapToSource(output, expanded);
  return mapped ? { code: withInlineMap(mapped), map: mapped.map } : output;
}

/** ts-jest lists the project's files when it is first asked for anything, so the companions must be there by then. */
function refreshOnce({ config: { roots } }: Context): void {
  const fresh = roots.filter((root) => !refreshed.has(root));
  for (const root of fresh) refreshed.add(root);
  if (fresh.length > 0) refreshCompanions(fresh, { reviews });
}

async function loadTransformer(name: unknown, options: object): Promise<Transformer> {
  if (typeof name !== "string") {
    throw new Error(`${PACKAGE_NAME}/jest: name the transformer that compiles, as in { transformer: "ts-jest" }.`);
  }
  let path: string;
  try {
    path = require.resolve(name, { paths: [process.cwd(), __dirname] });
  } catch (cause) {
    throw new Error(`${PACKAGE_NAME}/jest: cannot find the transformer "${name}". Install it, or give its path.`, {
      cause,
    });
  }
  const loaded = require(path) as TransformerModule;
  const exported = loaded.default ?? loaded;
  return exported.createTransformer?.(options) ?? exported;
}

export = { createTransformer };
