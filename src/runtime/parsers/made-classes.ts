/** The classes that are made at run time: by `oneOf`, and by a view's `with`. Each is a class so that a decorator's metadata can name it. */
import { isRow } from "../classes/rows";
import { checkedListSchema, checkedSchema, parsersBy } from "./checked";
import { discriminated } from "./components";
import { schemaChecker, type Tag, tagsOf } from "./foreign";
import { addIssue, notObject, wrongType } from "./issues";
import { classSchema } from "./json-schema";
import { type Fields, hasGetAll, isRecord, recordOf } from "./objects";
import { checksNotRun } from "./pending";
import type { Asked, Check, Describe, Issue, OwnStandard } from "./protocol";
import { bothSelects, listSchemaOf, type Select, viewFor, viewSchema } from "./roles";
import { untaggedSchema } from "./serialisers";
import { dataOrThrow, jsonSchemaOf, outcomeOf, parserOf, standardSchema } from "./statics";
import { decodedOf } from "./wire";

type From = (source: unknown, rest?: unknown, context?: unknown) => object;

interface Marked {
  new (): object;
  name: string;
  "~standard"?: OwnStandard;
  "~described"?: OwnStandard;
  from?: From;
  "~from"?: From;
  select: Select;
}

function classWith(name: string, statics: object, isInstance: (value: unknown) => boolean): Marked {
  const own = { name: { value: name }, [Symbol.hasInstance]: { value: isInstance } };
  return Object.defineProperties(Object.assign(class {}, statics), own) as never;
}

const isAmong =
  (members: () => Marked[]) =>
  (value: unknown): boolean =>
    members().some((each) => value instanceof each);

interface Viewing {
  from: From;
  describe: Describe;
  /** Absent if it cannot be read back. */
  check?: OwnStandard["check"];
  needsContext: boolean;
}

function viewClass(title: string, viewing: Viewing, isInstance: (value: unknown) => boolean): Marked {
  const { from, describe, check, needsContext } = viewing;
  const schema = viewSchema(title, check!, describe, from);
  const fromJSON = (value: unknown): object => dataOrThrow(check!(value, 0), title);
  const bound = (context: unknown): object => viewFor(schema, (source, rest) => from(source, rest, context));
  const statics = {
    ...(needsContext
      ? { for: bound, "~from": from, "~described": schema["~standard"] }
      : { from, schema, ...schema, listSchema: listSchemaOf(schema) }),
    ...(check && { fromJSON, decode: (value: unknown) => decodedOf(fromJSON(value)) }),
    jsonSchema: (options?: Asked) => jsonSchemaOf(schema, options),
  };
  return classWith(title, statics, isInstance);
}

/** The views that fill the holes, for the length of one check or description. */
export const fillers = { views: [] as Marked[] };

const filledViews = new WeakMap<object, Filled>();

interface Filled {
  View?: Marked;
  longer: WeakMap<object, Filled>;
}

interface Open extends Omit<Viewing, "from"> {
  title: string;
  count: number;
  from: (source: unknown, rest: unknown, context: unknown, holes: From[]) => object;
}

export function viewWith(Open: Marked, views: Marked[], open: Open): Marked {
  const standards = views.map((each) => each?.["~standard"] ?? each?.["~described"]);
  if (views.length !== open.count || !standards.every((each) => each?.view)) {
    throw new TypeError(`${open.title}.with takes a view for each type parameter.`);
  }
  const entry = [Open, ...views].reduce<Filled>(
    ({ longer }, each) => longer.get(each) ?? longer.set(each, { longer: new WeakMap() }).get(each)!,
    { longer: filledViews },
  );
  const holes = views.map((each) => each["~from"] ?? each.from!);
  function filled<Result>(action: () => Result): Result {
    const outer = fillers.views;
    fillers.views = views;
    try {
      return action();
    } finally {
      fillers.views = outer;
    }
  }
  const title = `${open.title}Of${standards.map((each) => each!.title).join("And")}`;
  const describe: Describe = (how) => {
    // What is under way for other views is not this.
    const outer = how.open;
    how.open = undefined;
    const schema = filled(() => open.describe(how));
    how.open = outer;
    return { ...schema, title };
  };
  const readsBack = open.check && standards.every((each) => each!.check);
  // All fillings build one class, so each remembers its own instances.
  const instances = new WeakSet<object>();
  const noted = <Made extends object>(made: Made): Made => (instances.add(made), made);
  const viewing: Viewing = {
    from: (source, rest, context) => noted(open.from(source, rest, context, holes)),
    describe,
    check: readsBack ? (value, depth) => noted(filled(() => open.check!(value, depth))) : undefined,
    needsContext: open.needsContext || views.some((each) => each["~from"]),
  };
  return (entry.View ??= viewClass(title, viewing, (value) => instances.has(value as object)));
}

/** A form as an object of its names, so that its tag can be read, and its keys counted. */
function fieldsOfForm(input: unknown): unknown {
  if (!hasGetAll(input)) return input;
  const groups = new Map<string, unknown[]>();
  for (const [name, value] of input as Iterable<[string, unknown]>) {
    if (!name.startsWith("$ACTION_")) (groups.get(name) ?? groups.set(name, []).get(name)!).push(value);
  }
  return recordOf(Array.from(groups, ([name, values]) => [name, values.length > 1 ? values : values[0]]));
}

function unionChecker(standards: OwnStandard[], tag: Tag | undefined, title: string): OwnStandard["check"] {
  const tryEach: Check = schemaChecker(standards, title, "empty");
  const checks = new Map<unknown, OwnStandard["check"]>();
  // The member that is found by a tag's text refuses that, unless it reads text.
  for (const spell of [String, (each: unknown) => each]) {
    tag?.lists.forEach((list, at) => list!.forEach((each) => checks.set(spell(each), standards[at]!.check)));
  }
  const allowed = tag?.lists.flat() ?? [];
  const nouns = allowed.map((each) => JSON.stringify(each));
  const message =
    nouns.length > 20
      ? "Must be one of the allowed values."
      : `Must be ${nouns.slice(0, -1).join(", ")} or ${nouns[nouns.length - 1]}.`;
  return (given, depth, tried, pending) => {
    const input = fieldsOfForm(given);
    const selector = tag && (input as Fields | undefined)?.[tag.key];
    const check = checks.get(selector);
    if (check) return check(input, depth, tried, pending);
    if (!isRecord(input)) return notObject(input);
    if (tag && (tag.isRequired || selector !== undefined)) {
      return wrongType(undefined, [tag.key], selector, message, { allowed: allowed.slice() });
    }
    const result = tryEach(input, depth, tried, pending);
    return Array.isArray(result) ? result : (result.value as object);
  };
}

/** The members are asked for when they are first needed, so their files may load in any order. */
function unionOf(
  title: string,
  members: () => Marked[],
  annotations: Describe,
): { check: OwnStandard["check"]; describe: Describe } {
  const standards = (): OwnStandard[] => members().map((each) => parserOf(each, title));
  let check: OwnStandard["check"] | undefined;
  let tags: Tag[] | undefined;
  const wholeTag = (): Tag | undefined => (tags ??= tagsOf(standards(), title)).find(({ isWhole }) => isWhole);
  return {
    check: (input, depth, tried, pending) =>
      (check ??= unionChecker(standards(), wholeTag(), title))(input, depth, tried, pending),
    describe(how) {
      const tag = wholeTag();
      const schemas = standards().map((each) => classSchema(each, how));
      const isTold = tag && (tag.isRequired || how.output);
      return {
        title,
        ...annotations(how),
        ...(isTold ? discriminated(schemas, tag.key, tag.lists as unknown[][]) : untaggedSchema(schemas, how)),
      };
    },
  };
}

export function oneOfParsers(title: string, members: () => Marked[], annotations: Describe): Marked {
  const { check, describe } = unionOf(title, members, annotations);
  const schema = standardSchema(title, check, describe);
  const statics = {
    parse: (input: unknown) => dataOrThrow(check(input, 0), title),
    safeParse: (input: unknown) => outcomeOf(check(input, 0)),
    schema,
    ...schema,
    listSchema: listSchemaOf(schema),
    jsonSchema: (options?: Asked) => jsonSchemaOf(schema, options),
  };
  return classWith(title, statics, isAmong(members));
}

/** Some member has checks, so none is parsed without a word on them. */
export function oneOfChecked(title: string, members: () => Marked[], annotations: Describe): Marked {
  const union = unionOf(title, members, annotations);
  const refuse = (): never => {
    throw checksNotRun(title);
  };
  const check: OwnStandard["check"] = (input, depth, tried, pending) =>
    pending ? union.check(input, depth, tried, pending) : refuse();
  const schema = checkedSchema(title, check, union.describe);
  const statics = {
    ...schema,
    parse: refuse,
    safeParse: refuse,
    for: schema["~standard"].for,
    withoutChecks: parsersBy(schema["~standard"], { checks: "skip" }),
    listSchema: checkedListSchema(schema),
    jsonSchema: (options?: Asked) => jsonSchemaOf(schema, options),
  };
  return Object.defineProperty(classWith(title, statics, isAmong(members)), "schema", { get: refuse });
}

interface Views {
  key: string;
  values: unknown[][];
  needsContext: boolean;
  readsBack: boolean;
}

export function oneOfViews(title: string, members: () => Marked[], annotations: Describe, views: Views): Marked {
  const { key, values, needsContext, readsBack } = views;
  const { check, describe } = unionOf(title, members, annotations);
  let byTag: Map<unknown, Marked> | undefined;
  const from: From = (source, rest, context) => {
    byTag ??= new Map(members().flatMap((View, at) => values[at]!.map((each): [unknown, Marked] => [each, View])));
    const View = byTag.get((source as Fields | undefined)?.[key]) ?? members().find((each) => source instanceof each);
    if (View) return (View["~from"] ?? View.from!)(source, rest, context);
    const issues: Issue[] = addIssue(undefined, [key], "type", "Must be one of the allowed values.");
    const given = isRow(source) ? `a row whose ${key} selects none of its views` : "no row";
    throw Object.assign(new TypeError(`${title}.from got ${given}.`), { issues });
  };
  const Union = viewClass(
    title,
    { from, describe, check: readsBack ? check : undefined, needsContext },
    isAmong(members),
  );
  return Object.defineProperty(Union, "select", {
    get: () =>
      members()
        .map(({ select }) => select)
        .reduce(bothSelects),
  });
}
