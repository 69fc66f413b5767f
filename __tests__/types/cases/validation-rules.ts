import { annotate, boilermates, mapIn, rule, validated } from "boilermates.macro";
import { is, same } from "./assert.js";

type Size = "s" | "m";

@boilermates("SearchJson")
@validated({ classValidator: true })
export class Search {
  @rule({ trim: true, case: "lower", format: "web-email" }) email!: string;
  @rule({ multipleOf: 0.01, transform: (price: number) => Math.abs(price) }) price?: number | null;
  @rule({ split: ",", uniqueItems: true, testAll: (ids: readonly number[]) => ids.length > 0 }) ids!: number[];
  @rule({ testAll: (tags) => tags.length > 0, transform: (tags) => tags.sort() }) readonly tags?: readonly string[];
  @rule({ testAll: (rows: string[][]) => rows.length > 0, test: (cell: string) => cell !== "" }) rows?: string[][] | string;
  @rule({ json: true }) range?: { from: Date } | null;
  @rule({ transform: (text: string) => text || null }) note: string | null = null;
  @rule({ transform: (size: Size) => (size === "s" ? "m" : "s") }) size?: Size;
  @rule({ test: ([low, high]: [number, number]) => low < high }) pair?: [number, number];
  @rule({ transform: (value: unknown) => value }) free?: unknown;
  @mapIn("SearchJson", (n: number): string => String(n)) @rule({ transform: (text: string) => text.trim(), in: "SearchJson" }) n = 1;
  // @ts-expect-error a transform keeps the type
  @rule({ transform: (text: string) => text.length }) a?: string;
  // @ts-expect-error even where its parameter is not annotated
  @rule({ transform: () => "l" }) b?: Size;
  // @ts-expect-error it gets the whole array
  @rule({ transform: (tag: string) => tag }) c?: string[];
  // @ts-expect-error it cannot empty a field that is required
  @rule({ transform: (text: string) => text || undefined }) d!: string;
  // @ts-expect-error so does testAll
  @rule({ testAll: (tag: string) => tag !== "" }) e?: string[];
  // @ts-expect-error and test does not
  @rule({ test: (tags: string[]) => tags.length > 0 }) f?: string[];
}

same<Search.Input["ids"], number[] | string>();
same<Search.Input["range"], { from: Date | string } | string | null | undefined>();
same<Search.Input["price"], number | null | undefined>();
is<number[]>()(Search.parse({}).ids);
export const isNew = Search.safeParse({}).issues?.some(({ code }) => code === "multipleOf" || code === "uniqueItems" || code === "testAll" || code === "json");
// @ts-expect-error it never fails
export const isNever = Search.safeParse({}).issues?.some(({ code }) => code === "case");

export class Noted {
  tags: string[] = [];
}
annotate(Noted, [validated], { tags: rule({ split: ",", transform: (tags: string[]) => tags.slice(0, 3) }) });
