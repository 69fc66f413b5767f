/** What a rule key's definition has to say. The definitions are beside this file, and listed in `index.ts`. */
import type * as t from "@babel/types";
import type { RuleOptions } from "../markers/rule-options";
import type { LiteralValue } from "../syntax/ast";
import type { Hole, Writer } from "../syntax/quote";

export type RuleKey = Exclude<keyof RuleOptions, "code" | "path" | "in">;

/** One key of a rule, as it is written. */
export interface RuleUse {
  key: RuleKey;
  value: t.Expression;
  /** For `format`, `case`, `type` and `sentAs`, which decide what code there is. */
  choice?: string;
  /** For a function: its source shows that it returns no promise. */
  cannotWait?: boolean;
}

/** The kinds of value that a rule may fit. */
export type Kind =
  | ("string" | "number" | "integer" | "boolean" | "bigint" | "date" | "file" | "literals" | "enum")
  | ("object" | "array" | "record" | "tuple" | "class" | "schema" | "any" | "sent");

export type RuleDefinition = Step & {
  /** What it is for, in the message for a field that it does not fit. */
  subject: string;
  /**
   * What it sees of a field. `elements`: each value, through any arrays. `array`: the outermost array.
   * `whole`: the field's value, every alternative of which it has to fit.
   */
  reach: "elements" | "array" | "whole";
  fits: (shape: { kind: Kind }) => boolean;
  /** `undefined` if the value is wrong, or asks for nothing. */
  read: (argument: Argument) => Details | undefined;
  /** What JSON Schema can say of it. */
  keywords: (site: Site) => Keyword[];
};

/** When it runs, in this order, and its code. From comparing on, only on a value that has passed all before. */
export type Step =
  | { step: "names the type" | "words the issues" }
  | { step: "reads text"; fromText: (site: TextSite) => t.Expression; failure?: string; forForm: FormSchema }
  | { step: "tidies"; change: Change }
  | { step: "checks" | "compares elements" | "tests"; passes: Change; message: (site: Site) => Hole; params?: Params }
  | { step: "transforms"; change: Change }
  | { step: "waits" };

/** The `params` of its issue. */
type Params = (site: Site) => t.Expression;

type Change = (site: Site, value: t.Expression) => t.Expression;

/** The schema that `coerce` follows, given the one that describes the value. */
type FormSchema = (site: Site, schema: t.Expression) => t.Expression;

/** One use of a key. */
export interface Site {
  cx: Writer;
  constraint: RuleUse;
  field: { label: string; member: { key: string } };
}

export interface TextSite extends Site {
  text: t.Expression;
  /** Reads a list of strings as `coerce` would. Absent where the elements are plain strings. */
  readAsForm?: (list: t.Expression) => t.Expression;
}

/** A schema has room for one keyword in each slot. */
export type Keyword = [slot: string, properties: t.ObjectExpression["properties"]];

/** What the reader has learnt of a value. The model keeps it beside the key. */
export type Details = object;

/** A key's value as it is written, and the ways to read it. Each reports what is wrong. */
export interface Argument {
  /** Present if it is a literal, or a constant of this file that holds one. */
  literal: LiteralValue | undefined;
  refuse: (wanted: string, example: string) => undefined;
  asChoice: (choices: readonly string[]) => Details | undefined;
  asFlag: () => Details | undefined;
  asFunction: (example: string) => Details | undefined;
  asCheck: () => Details;
  asSchemas: () => Details;
  asCodec: () => Details;
}
