/** What is behind the members of views, inputs and patches. */
import { isRow } from "../classes/rows";
import { MAX_ISSUES } from "../constants";
import type { Asked, Describe, ForeignResult, Issue, JsonSchema, OwnStandard, Path } from "./protocol";
import { standardSchema } from "./statics";

export interface Schema {
  "~standard": OwnStandard;
}

type From = (source: unknown, rest?: unknown) => unknown;

export function loaded(value: unknown, view: string, key: string, row: object): unknown {
  if (value !== undefined) return value;
  throw missingKey(`${view}.from got a row with no ${key}. Load it, or allow that with optionalIn.`, key, row);
}

export function demandKey(value: unknown, field: string, key: string, holder: object): unknown {
  if (value !== undefined) return value;
  throw missingKey(`${field} holds an object with no ${key}.`, key, holder);
}

/** The holder is out of a logger's sight, since it has all that the view keeps back. */
function missingKey(message: string, key: string, holder: object): TypeError {
  const issues = [{ path: [key], code: "required", message: "Is required." }];
  return Object.assign(new TypeError(message), { issues, holds: (value: unknown) => value === holder });
}

/** Valid rows pay nothing for paths: the way to what failed is looked for afterwards. */
function pathWithin(row: unknown, isWanted: (value: unknown) => boolean): Path {
  const paths = new Map<unknown, Path>([[row, []]]);
  for (const [value, path] of paths) {
    if (isWanted(value)) return path;
    for (const [key, inner] of value instanceof Map || Array.isArray(value)
      ? value.entries()
      : Object.entries(value!)) {
      if (typeof inner === "object" && inner && !paths.has(inner)) paths.set(inner, [...path, key as string]);
    }
  }
  return [];
}

export function misshapen(field: string): TypeError {
  return new TypeError(`${field} holds a value that its type does not describe.`);
}

/** Which members of a union a value fits. With none, nothing says which of its keys may be sent. */
export function someFit(fits: boolean[], field: string): boolean[] {
  if (fits.includes(true)) return fits;
  throw misshapen(field);
}

/** An id's field may hold a whole populated document. An object that is sent as text, as an `ObjectId` is, has no keys to leak. */
export function onlyScalar(value: unknown, field: string): unknown {
  if (typeof value !== "object" || !value || value instanceof Date) return value;
  if (typeof (value as { toJSON?: () => unknown }).toJSON?.() === "string") return value;
  throw misshapen(field);
}

export function demandScalar(value: unknown, view: string, key: string, row: object): void {
  onlyScalar(loaded(value, view, key, row), `${view}.${key}`);
}

export function instanceOnly(View: new () => object, value: unknown, field: string): object {
  if (value instanceof View) return value;
  throw misshapen(field);
}

/** A nested patch that has nothing to be merged into has to stand by itself. Each key comes with the path of its issue. */
export function completed(changes: Record<string, unknown>, keys: [string, ...Path][], field: string): object {
  const lacking = keys.filter(([key]) => changes[key] === undefined);
  if (lacking.length === 0) return changes;
  const message = `${field} has no value to merge its patch into, and the patch lacks ${lacking[0]![0]}.`;
  const issues = lacking.map((each) => ({ path: each.slice(1), code: "required", message: "Is required." }));
  const couldBeSent = issues.every(({ path }) => path.length > 0);
  throw Object.assign(new TypeError(message), couldBeSent && { name: "ValidationError", issues });
}

export function refusedWhole(expected: "object" | "array"): ForeignResult {
  return { issues: [{ path: [], code: "type", message: `Must be an ${expected}.`, params: { expected } } as Issue] };
}

/** Its `validate` is `from`, and both sides of its JSON Schema are what is sent. */
export function viewSchema(title: string, check: OwnStandard["check"], describe: Describe, from: From): Schema {
  const standard = standardSchema(title, check, describe, true)["~standard"];
  const validate = (source: unknown): ForeignResult => {
    if (!isRow(source)) return refusedWhole("object");
    try {
      return { value: from(source) };
    } catch (error) {
      const { issues, holds } = (error ?? {}) as { issues?: Issue[]; holds?: (value: unknown) => boolean };
      if (!issues) throw error;
      return { issues: holds ? [{ ...issues[0]!, path: [...pathWithin(source, holds), ...issues[0]!.path] }] : issues };
    }
  };
  return { "~standard": { ...standard, validate } };
}

export function viewFor({ "~standard": { title, check, describe } }: Schema, from: From): object {
  return {
    from,
    get schema(): Schema {
      return viewSchema(title, check, describe, from);
    },
    get listSchema(): object {
      return listSchemaOf(viewSchema(title, check, describe, from));
    },
  };
}

/** A vendor of its own, since it has none of the keys by which one class uses another. */
export function listSchemaOf({ "~standard": { validate, jsonSchema, view } }: Schema): object {
  const listOf =
    (side: "input" | "output") =>
    (options: Asked): JsonSchema => {
      const { $defs, definitions, ...items } = jsonSchema[side](options);
      return { type: "array", items, ...($defs! && { $defs }), ...(definitions! && { definitions }) };
    };
  const validateAll = (list: unknown): ForeignResult => {
    if (!Array.isArray(list)) return refusedWhole("array");
    const value: unknown[] = [];
    const issues: Issue[] = [];
    for (let at = 0; at < list.length && issues.length < MAX_ISSUES; at++) {
      const result = validate(list[at]) as { value?: unknown; issues?: Issue[] };
      value.push(result.value);
      for (const issue of result.issues ?? []) issues.push({ ...issue, path: [at, ...issue.path] });
    }
    return issues.length > 0 ? { issues: issues.slice(0, MAX_ISSUES) } : { value };
  };
  const sides = { input: listOf("input"), output: listOf("output") };
  return { "~standard": { version: 1, vendor: "boilermates list", validate: validateAll, jsonSchema: sides, view } };
}

export type Select = Record<string, true | { select?: Select }>;

/** A relation that one of them reads whole stays so. */
export function bothSelects(one: Select, other: Select): Select {
  const both = { ...one, ...other };
  for (const [key, part] of Object.entries(one)) {
    const second = both[key]!;
    if (part === true || second === true || part === second) continue;
    both[key] = part.select && second.select ? { select: bothSelects(part.select, second.select) } : {};
  }
  return both;
}
