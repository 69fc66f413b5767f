/** One thing that is wrong with an input. `safeParse` returns a list of them, and the error that `parse` throws has it. */
export interface Issue {
  /** The keys and indexes that lead to the value. It is empty for the input as a whole. */
  path: (string | number)[];
  message: string;
  /** The key of the rule that failed, or else one of the first four. Later releases may add more. */
  code:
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
    | "sentAs";
}
