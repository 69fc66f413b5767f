import type { Bounds } from "./rule-options";

/** The codes that the package's own checks have. Later releases may add more. */
export type BuiltInCode =
  | "required"
  | "type"
  | "unknownKey"
  | "depth"
  | "minimum"
  | "maximum"
  | "exclusiveMinimum"
  | "exclusiveMaximum"
  | "multipleOf"
  | "minLength"
  | "maxLength"
  | "pattern"
  | "format"
  | "minItems"
  | "maxItems"
  | "uniqueItems"
  | "json"
  | "enum"
  | "schema"
  | "test"
  | "testAll"
  | "check"
  | "sentAs";

declare global {
  /** Each companion adds the `code`s of its rules. `"*"` stands for one that only the running program shows. */
  // eslint-disable-next-line @typescript-eslint/no-empty-object-type -- it is filled by merging
  interface BoilermatesCodes {}
}

type CodeWith<Own> = BuiltInCode | ("*" extends Own ? string & {} : Extract<Own, string>);

/** What a check asked for. A bound or a format is under its rule's key. */
export type IssueParams = Bounds & {
  /** Such as `"string"`, `"integer"` or `"date | null"`. */
  expected?: string;
  allowed?: (string | number | boolean | null)[];
  /** The source of the regular expression. */
  pattern?: string;
  format?: string;
  depth?: number;
};

/** One thing that is wrong with an input. `safeParse` returns a list of them, and the error that `parse` throws has it. */
export interface Issue {
  /** The keys and indexes that lead to the value. It is empty for the input as a whole. */
  path: (string | number)[];
  message: string;
  /** `"required"`, `"type"`, `"unknownKey"`, `"depth"`, the key of the rule that failed, or that rule's own `code`. */
  code: CodeWith<keyof BoilermatesCodes>;
  /** Present where the check has any. They never hold the value that was sent. */
  params?: IssueParams | undefined;
}
