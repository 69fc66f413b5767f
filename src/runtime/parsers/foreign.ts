/** What is behind `rule({ schema })`, which may be given another library's schema. */
import { ownValue } from "../classes/construction";
import { MAX_ISSUES, MAX_MESSAGE } from "../constants";
import { addIssue, tooDeep } from "./issues";
import { classSchema, definitionsOf, pathOfDefinition, reserveDefinition } from "./json-schema";
import { type Fields, isContainer, isTooDeep } from "./objects";
import { chosenWithPending, keepingPending } from "./pending";
import type {
  Check,
  ForeignResult,
  How,
  Issue,
  JsonSchema,
  Outcome,
  OwnStandard,
  Pending,
  Standard,
  Tried,
} from "./protocol";
import { untaggedSchema } from "./serialisers";
import { bestFit, type Dispensable, once } from "./unions";

type Given = Given[] | ((() => Given) & { "~standard"?: Standard }) | { "~standard"?: Standard } | undefined;

export function standardsOf(given: Given, field: string): Standard[] {
  if (Array.isArray(given)) return given.flatMap((each) => standardsOf(each, field));
  if (given?.["~standard"]) return [given["~standard"]];
  if (typeof given === "function" && !/^class\b/.test(String(given))) return standardsOf(given(), field);
  throw new TypeError(`The schema of ${field} is neither a Standard Schema nor a validated class.`);
}

export function schemaChecker(standards: Standard[], field: string, dispensable?: Dispensable): Check {
  const checks = standards.map(
    (standard): Check =>
      (value, depth, tried, pending) =>
        checkBySchema(standard, value, depth, tried, pending, field),
  );
  if (checks.length === 1) return checks[0]!;
  const tags = tagsOf(standards, field);
  const lenience = standards.some(({ vendor }) => vendor !== "boilermates") ? "any" : dispensable;
  return (value, depth, tried, pending) => {
    const selected = selectByTags(tags, value, Array.from(checks.keys())).map((at) => checks[at]!);
    if (selected.length === 1) return selected[0]!(value, depth, tried, pending);
    const choose = (known: Tried): Outcome => bestFit(keepingPending(selected, pending), value, depth, known, lenience);
    return chosenWithPending(once(checks, value, tried, choose), pending);
  };
}

/** A key, with the literal values that each schema allows for it. */
export interface Tag {
  key: string;
  lists: (unknown[] | undefined)[];
  /** It tells all the schemas apart. */
  isWhole: boolean;
  isRequired: boolean;
}

/** Only their JSON Schemas can show them. Those that are whole come first. */
export function tagsOf(standards: Standard[], field: string): Tag[] {
  const how = (): How => ({ target: "draft-2020-12", output: false, forForm: true });
  const schemas = standards.map((standard) =>
    standard.vendor === "boilermates"
      ? (standard as OwnStandard).describe(how())
      : describeBySchema([standard], how(), field),
  );
  const keys = new Set(schemas.flatMap(({ properties = {} }) => Object.keys(properties)));
  const tags = Array.from(keys, (key): Tag => {
    const lists = schemas
      .map(({ properties }) => ownValue<JsonSchema>(properties, key))
      .map((own) => (own?.const === undefined ? own?.enum : [own.const]));
    const isWhole = lists.every((list) => list?.length) && new Set(lists.flat()).size === lists.flat().length;
    return { key, lists, isWhole, isRequired: schemas.every((each) => each.required?.includes(key)) };
  });
  return [...tags.filter(({ isWhole }) => isWhole), ...tags.filter(({ isWhole }) => !isWhole)];
}

/** The positions of the schemas that are left when each tag that they all have has had its say. */
function selectByTags(tags: Tag[], value: unknown, among: number[]): number[] {
  for (const { key, lists } of tags) {
    if (!among.every((at) => lists[at])) continue;
    const left = among.filter((at) => lists[at]!.includes(ownValue(value, key)));
    if (left.length > 0 && left.length < among.length) return selectByTags(tags, value, left);
  }
  return among;
}

function checkBySchema(
  standard: Standard,
  value: unknown,
  depth: number,
  tried: Tried | undefined,
  pending: Pending | undefined,
  field: string,
): Outcome {
  if (standard.vendor === "boilermates") {
    const result = (standard as OwnStandard).check(value, depth, tried, pending);
    return Array.isArray(result) ? result : { value: result };
  }
  if (isTooDeep(value, depth)) return tooDeep([]);
  const result = standard.validate(value);
  if (typeof result.then === "function") {
    result.then(undefined, () => {});
    throw new TypeError(`The schema of ${field} is asynchronous, and parse cannot wait for it. Run it in a check.`);
  }
  if (!result.issues) return { value: result.value };
  let issues: Issue[] | undefined;
  for (const issue of Array.prototype.slice.call(result.issues, 0, MAX_ISSUES) as NonNullable<
    ForeignResult["issues"]
  >) {
    const path = Array.from(issue.path ?? [], (part) => (typeof part === "object" ? part.key : part));
    const culprit = path.reduce((inner, key) => (inner as Fields | undefined)?.[key], value);
    const isSafe = issue.message.length <= MAX_MESSAGE && !isRepeatedIn(issue.message.toLowerCase(), culprit);
    issues = addIssue(issues, path, "schema", isSafe ? issue.message : "Is not valid.");
  }
  return issues ?? addIssue(undefined, [], "schema", "Is not valid.");
}

/** Some libraries quote the value in their messages: whole or cut short, and perhaps trimmed or in another case. */
function isRepeatedIn(message: string, value: unknown): boolean {
  if (typeof value === "number") {
    return message.includes(String(value)) && message.split(/[^\w.+-]+|\.$/).includes(String(value));
  }
  if (isContainer(value)) return Object.values(value).some((inner) => isRepeatedIn(message, inner));
  const start = typeof value === "string" ? value.trim().slice(0, 8).toLowerCase() : "";
  if (start === "") return false;
  const forms = [start, JSON.stringify(start).slice(1, -1)];
  return forms.some((form) =>
    start.length < 4
      ? message
          .split(/["']/)
          .slice(1, -1)
          .some((quoted) => quoted.trim() === form)
      : message.includes(form),
  );
}

export function describeBySchema(standards: Standard[], how: How, field: string): JsonSchema {
  const schemas = standards.map((standard) => {
    if (standard.vendor === "boilermates") return classSchema(standard as OwnStandard, how);
    try {
      const target = how.forForm ? "draft-2020-12" : how.target;
      return adoptSchema(standard.jsonSchema![how.output ? "output" : "input"]({ target }), how, field);
    } catch (cause) {
      if (how.forForm) return {};
      throw new TypeError(
        `The schema of ${field} offers no JSON Schema${standard.jsonSchema ? ": " + (cause as Error).message : "."}`,
        { cause },
      );
    }
  });
  return schemas.length === 1 ? schemas[0]! : untaggedSchema(schemas, how);
}

/** Its references count from its own root, so its definitions move to ours under new names. */
function adoptSchema(given: JsonSchema, how: How, field: string): JsonSchema {
  const names = new Map<string, string>();
  const nameFor = (own: string): string =>
    names.get(own) ?? names.set(own, reserveDefinition(own || field, how)).get(own)!;
  const {
    $schema: _,
    $defs: defs,
    definitions,
    ...schema
  } = JSON.parse(JSON.stringify(given), (key, value: unknown) => {
    const match =
      key === "$ref" && typeof value === "string" && /^#(?:\/(?:\$defs|definitions)\/([^/]+))?(.*)$/.exec(value);
    return match
      ? pathOfDefinition(nameFor((match[1] ?? "").replace(/~1/g, "/").replace(/~0/g, "~")), how) + match[2]
      : value;
  }) as JsonSchema;
  const definitionOf = (own: string): JsonSchema =>
    (defs ?? definitions)![own] ?? (defs ?? definitions)![globalThis.decodeURIComponent(own)]!;
  for (const [own, name] of names) {
    definitionsOf(how)[name] = own ? definitionOf(own) : (JSON.parse(JSON.stringify(schema)) as JsonSchema);
  }
  return schema;
}
