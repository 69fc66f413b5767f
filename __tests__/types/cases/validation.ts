import { annotate, boilermates, inherited, mapIn, nestedIn, onlyIn, partial, pick, rule, validated } from "boilermates.macro";
import { is, same } from "./assert.js";
import { Pin, Rank, type Slug, textToLength } from "./validation-parts.js";
import { Stored } from "./stored.js";

type Outline = { title: string; at?: Date; pin?: Flag; below: Outline[]; "2nd"?: { outline: Outline } };

@validated
export class Flag {
  on = false;
}

@boilermates("AccountCreate", "AccountPatch", "AccountForm", { structural: true })
@pick("AccountCreate", "email", "rank", "born", "pins", "outline", "size")
@pick(["AccountPatch", "AccountForm"], "email") @partial("AccountPatch")
@validated("AccountCreate", "AccountPatch") @validated("AccountForm", { coerce: true, unknownKeys: "reject" })
@rule({ test: (account: AccountCreate) => account.password !== account.email, path: ["password"], in: "AccountCreate" })
export class Account {
  @rule({ format: "email", test: (email) => email.length > 3 }) email!: string;
  @rule({ enum: Rank }) rank: Rank = Rank.Low;
  born?: Date | null;
  @rule({ schema: () => Pin, maxItems: 2 }) pins!: Pin[];
  outline?: Outline;
  @rule({ schema: textToLength }) size?: number;
  @onlyIn("AccountCreate") @rule({ minLength: 12 }) protected password!: string;
}

is<AccountCreate>()(AccountCreate.parse(1));
is<Flag[]>()([{}].map(Flag.parse));
const result = AccountPatch.safeParse(1);
if (result.success) is<AccountPatch>()(result.data);
else is<(string | number)[] | undefined>()(result.issues[0]?.path);

same<AccountCreate.Input["born"], Date | string | null | undefined>();
same<AccountCreate.Input["rank"], Rank | undefined>();
same<AccountCreate.Input["pins"], Pin.Input[]>();
same<AccountCreate.Input["size"], string | undefined>();
same<NonNullable<(typeof AccountCreate)["~standard"]["types"]>["output"], AccountCreate>();
same<NonNullable<(typeof Flag.schema)["~standard"]["types"]>["input"], Flag.Input>();
export const input: AccountCreate.Input = { email: "", password: "", pins: [], outline: { title: "", below: [{ title: "", at: "", pin: {}, below: [] }] } };
export const form: AccountForm.Input = { getAll: () => [] };
// @ts-expect-error a nested input is typed
export const wrong: AccountCreate.Input = { ...input, outline: { title: "", below: [{ title: "", pin: { on: 1 }, below: [] }] } };
// @ts-expect-error self is not validated
Account.parse({});

@boilermates("RuledJson")
@validated
@inherited("id", rule({ type: "integer" }))
export class Ruled extends Stored {
  @rule({ type: "string" }) slug!: Slug;
  @rule({ enum: ["a", "b"] }) letter!: "a" | "b";
  @rule({ type: "any" }) anything!: Map<string, number>;
  @mapIn("RuledJson", (n: number): string => String(n)) @rule({ test: (text: string) => text !== "", in: ["RuledJson"] }) n = 1;
  @nestedIn("RuledJson", Pin, Pin) pin?: Pin;
  // @ts-expect-error the field is no number
  @rule({ type: "number" }) a!: Slug extends string ? Slug : never;
  // @ts-expect-error the field cannot hold a rank
  @rule({ enum: Rank }) b!: Slug;
  // @ts-expect-error nor what the schema gives
  @rule({ schema: textToLength }) c!: string;
  // @ts-expect-error the test does not take a string
  @rule({ test: (n: number) => n > 0 }) d!: string;
}

export class Noted {
  text = "";
}
annotate(Noted, [validated, rule({ test: (noted: Noted) => noted.text !== "" })], { text: rule({ trim: true }) });
is<Noted>()(Noted.parse({}));

@validated({ coerce: true })
export class Filter {
  order!: "new" | "old";
  rank?: Rank;
  page = 1;
  size: 10 | 50 = 10;
  exact!: boolean;
  kinds!: ("a" | "b")[];
  near!: { city: string };
}

declare const strings: Record<string, string>;
export const unknownKeys: Filter.Input = strings;
export const filters: Filter.Input[] = [
  { order: "new", page: 2, size: 50, exact: true, kinds: ["a"], near: { city: "" } },
  { order: "old", page: "2", size: "50", exact: "on", kinds: "b", rank: "", "near.city": "", "kinds[0]": "a" },
  // @ts-expect-error a key is misspelt
  { order: "new", pgae: "2" },
  // @ts-expect-error there is no such order
  { order: "best" },
  // @ts-expect-error nor such a size
  { order: "new", size: "20" },
  // @ts-expect-error nor such a kind
  { order: "new", kinds: "c" },
  // @ts-expect-error the order is required
  { page: "2" },
];

// What tRPC asks of inputs that it chains.
type OutputOf<Schema extends { "~standard": { types?: { output: unknown } | undefined } }> = NonNullable<Schema["~standard"]["types"]>["output"];
declare const chained: [OutputOf<typeof Filter.schema>, OutputOf<typeof AccountCreate.schema>];
export const records: Record<string, unknown>[] = chained;
export const instances: [Filter, AccountCreate] = chained;
// @ts-expect-error it still has only its own keys
void chained[0].pgae;
