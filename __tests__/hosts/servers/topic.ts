import { input, nestedIn, patch, rule, validated, view } from "boilermates.macro";

interface Outline {
  name: string;
  below: Outline[];
}

type Json = string | number | boolean | null | Json[] | { [key: string]: Json };

type Chain = { a: string; next?: Chain } | { a: string; b: number; next?: Chain };

@input("TopicInput", "title", "note", "state", "outline", "score", "pair", "visits")
@patch("TopicPatch", "...TopicInput", { unknownKeys: "reject", keys: "snake_case" })
@view("TopicView", "...TopicInput", "parent", "replies", "openedAt")
export class Topic {
  /** @example "Hello" */
  title!: string;
  @rule({ minLength: 3 }) note = "";
  state: "open" | "shut" = "open";
  /** Its headings. */
  outline?: Outline;
  @rule({ exclusiveMinimum: 0 }) score?: number | null;
  pair?: [string, number];
  visits: bigint | null = null;
  /** What it answers. */
  @nestedIn("TopicView", () => TopicView) parent!: Topic | null;
  /** @deprecated */
  @nestedIn("TopicView", () => TopicView) replies!: Topic[];
  openedAt!: Date;
  secret!: string;
}

@validated
export class Folder {
  name!: string;
  /** The one beside it. */
  next?: Folder;
  up?: Folder | null;
  @rule({ maxItems: 2 }) within: Folder[] = [];
}

@validated
export class Setting {
  value!: Json;
}

@validated
export class Narrow {
  a!: string;
}

@validated
export class Wide {
  a!: string;
  b!: number;
}

@validated
export class Unions {
  flat?: { a: string } | { a: string; b: number };
  optional?: { a: string; b?: number } | { a: string; c?: Date };
  deep?: { x: { a: string } } | { x: { a: string; b: number } };
  lists?: { a: string }[] | { a: string; b: number }[];
  record?: { a: string } | Record<string, string>;
  classes?: Narrow | Wide;
  chain?: Chain;
  count?: bigint | null;
  counts?: (bigint | null)[];
}
