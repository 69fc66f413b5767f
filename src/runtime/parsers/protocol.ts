/** What checks and descriptions hand each other. Published libraries contain both sides, so it can only grow. */

export type Path = (string | number)[];

export interface Issue {
  path: Path;
  code: string;
  message: string;
  params?: object;
}

/** The value is boxed, since it may be an array, as issues are. */
export type Outcome = { value: unknown; /** From a union's alternative. */ waiting?: Waiting[] } | Issue[];

/** For each union, what it has made of each value so far. */
export type Tried = Map<unknown, Map<unknown, Outcome>>;

/** `depth` counts the objects and arrays around the value. */
export type Check<Result = Outcome> = (value: unknown, depth: number, tried?: Tried, pending?: Pending) => Result;

/** The rules that one input has put off until it is read to its end. `current` is what `against` was given. */
export type Pending = Waiting[] & { current?: object };

export type Waiting = WaitingRule | (Placed & { inner: Waiting[] });

interface Placed {
  /** From the value whose checker put it off. */
  path: Path;
  /** How many issues that checker had by then. */
  after: number;
}

export interface WaitingRule extends Placed {
  ask: (value: unknown, context?: unknown, current?: object) => unknown;
  value: unknown;
  code: string;
  message: string;
  /** The stored row of the patch that it is on. */
  row?: StoredRow;
  /** It is on the class, and is to get the patch laid over that row. */
  isMerged?: true;
  /** It is a `test`, which needs no context. */
  isTest?: true;
  /** It is asked only if these have passed. */
  inside?: Waiting[];
}

export interface StoredRow {
  /** That of a nested patch is known only once the whole input has passed. */
  isKnown: boolean;
  current?: object;
  merged?: object;
}

export interface JsonSchema {
  type?: string | string[];
  format?: string;
  const?: unknown;
  enum?: unknown[];
  allOf?: JsonSchema[];
  anyOf?: JsonSchema[];
  oneOf?: JsonSchema[];
  properties?: Record<string, JsonSchema>;
  additionalProperties?: JsonSchema | boolean;
  required?: string[];
  items?: JsonSchema | JsonSchema[] | boolean;
  prefixItems?: JsonSchema[];
  minItems?: number;
  $ref?: string;
  $defs?: Record<string, JsonSchema>;
  definitions?: Record<string, JsonSchema>;
  /** Only `forForm`: the type that this string is the JSON form of. */
  standsFor?: "date" | "bigint" | "file";
  /** Only `forForm`: empty text is the empty string or list here, though the key may be left out. */
  keepsEmpty?: boolean;
  /** Only `forForm`: what the values that are given for this list are cut into. */
  cut?: (values: unknown[]) => unknown[];
  [keyword: string]: unknown;
}

export interface Asked {
  /** Where Standard JSON Schema has a library take its own options. */
  libraryOptions?: Pick<Asked, "components" | "named">;
  target?: string;
  /** An OpenAPI document's `components.schemas`, or its `components`, which has those. */
  components?: Record<string, JsonSchema>;
  /** Enums, aliases and interfaces go there too. A table holds those of other requests, whose names are taken. */
  named?: boolean | Record<string, JsonSchema>;
}

/** One request for a JSON Schema, and what has been gathered for it. */
export interface How {
  target: string;
  output: boolean;
  /** It is for the reader of text, which needs some keywords of its own. */
  forForm?: boolean;
  /** Its one key is the dialect's word for them. */
  definitions?: Record<string, Record<string, JsonSchema>>;
  /** The descriptions that are under way, each with a name once it turns out to contain itself. */
  open?: Map<Describe, { name?: string }>;
  /** An OpenAPI document's schemas. Classes are written there, and not in place. */
  components?: Record<string, JsonSchema>;
  named?: Asked["named"];
  /** The component that is being written. */
  owner?: string;
  /** The classes that this request has written there, or is writing. */
  written?: Describe[];
  /** What the names of definitions start with. */
  prefix?: string;
  /** What is left to do once every reference leads somewhere. */
  last?: (() => void)[];
}

export type Describe = (how: How) => JsonSchema;

export interface ForeignResult {
  value?: unknown;
  issues?: readonly { message: string; path?: readonly (Path[number] | { key: Path[number] })[] }[];
  then?: (resolved: undefined, rejected: () => void) => unknown;
}

/** Any library's `"~standard"`. */
export interface Standard {
  version: 1;
  vendor: string;
  validate(input: unknown): ForeignResult;
  jsonSchema?: Record<"input" | "output", (options?: Asked) => JsonSchema>;
}

/** Ours. The added keys are how one validated class uses another, in whatever file. */
export interface OwnStandard extends Required<Standard> {
  title: string;
  /** It returns an instance or issues. */
  check: Check<object | Issue[]>;
  describe: Describe;
  /** Its `validate` is a view's `from`, and runs no rules. */
  view?: true;
  /** Present if it has checks, and so cannot validate by itself. */
  for?: (context: unknown) => object;
}
