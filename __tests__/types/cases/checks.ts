import { fieldsOf, input, type Issue, nestedIn, patch, rule, validated } from "boilermates.macro";
import { byField, fr, type Messages, translate } from "boilermates.macro/messages";
import { is, same } from "./assert.js";
import { Card, Cash, type Db, email, Guest, GuestInput, GuestPatch, isbn, isFree, Named, Payment, size, Wallet } from "./checks-parts.js";

declare const db: Db;
// eslint-disable-next-line @typescript-eslint/no-explicit-any -- as `request.json()` gives
declare const body: any;
declare function takesSchema(schema: { "~standard": { version: 1 } }): void;

is<Promise<GuestInput>>()(GuestInput.for({ db }).parse(body));
is<GuestInput>()(GuestInput.withoutChecks.parse(body));
takesSchema(GuestInput.for({ db }));
takesSchema(GuestInput.for({ db }).schema);
takesSchema(GuestInput.for({ db }).listSchema);
takesSchema(GuestInput.withoutChecks);
GuestInput.jsonSchema();
// @ts-expect-error the check asks for db
GuestInput.for({});
// @ts-expect-error so it cannot do without
GuestInput.for();
// @ts-expect-error this would skip it
GuestInput.parse(body);
// @ts-expect-error and this
GuestInput.safeParse(body);
// @ts-expect-error and this
takesSchema(GuestInput.schema);
// @ts-expect-error and this
takesSchema(GuestInput);
// @ts-expect-error and this
GuestPatch.against({ id: 1 });

is<Promise<GuestPatch>>()(GuestPatch.for({ db }).against({ id: 1 }).parse(body));
// @ts-expect-error the check reads the row's id
GuestPatch.for({ db }).against({});

// Classes that hold each other ask for what both do.
is<Promise<Card>>()(Card.for({ bank: "", owner: "" }).parse(body));
// @ts-expect-error a wallet needs its owner
Card.for({ bank: "" });
// @ts-expect-error and a card its bank
Wallet.for({ owner: "" });

is<Promise<Card | Cash>>()(Payment.for({ bank: "", owner: "" }).parse(body));
is<Card | Cash>()(Payment.withoutChecks.parse(body));
// @ts-expect-error a member has checks
Payment.parse(body);
// @ts-expect-error and asks for more
Payment.for({ bank: "" });

@input("PartyInput", "guests", "name")
export class Party extends Named {
  @nestedIn("PartyInput", GuestInput) guests!: Guest[];
}

PartyInput.for({ db, names: [] });
// @ts-expect-error the base's check counts
PartyInput.for({ db });
// @ts-expect-error and the guests'
PartyInput.for({ names: [] });

@validated
export class Bill {
  @rule({ schema: Payment }) payment!: Payment;
  @rule(isbn) isbn!: string;
  @rule({ ...size, code: "size" }) size!: "s" | "m";
}

Bill.for({ bank: "", owner: "" });
// @ts-expect-error the union's members count
Bill.for({});

@validated
export class Free {
  @rule({ check: async (tags: string[]) => tags.length > 0 }) tags!: string[];
}

is<Promise<Free>>()(Free.for().parse(body));

// A subclass may add checks to a base that has none, or has some.
@validated
export class Tip extends Cash {
  @rule({ check: isFree }) email!: string;
}

@validated
export class Freer extends Free {
  @rule(email) email!: string;
}

@validated
export class Purse extends Wallet {
  @rule(email) email!: string;
}

@validated
export class Visitor extends GuestInput {
  @rule({ check: (_days: number, context: { today: Date }) => context.today.getDay() > 0 }) days!: number;
}

is<Promise<Purse>>()(Purse.for({ db, bank: "", owner: "" }).parse(body));
// @ts-expect-error it asks for more than its base in another file
Purse.for({ bank: "", owner: "" });
is<Promise<Tip>>()(Tip.for({ db }).parse(body));
is<Promise<Freer>>()(Freer.for({ db }).parse(body));
// @ts-expect-error this would skip its check
Tip.parse(body);
// @ts-expect-error it asks for more than its base
Freer.for();

@validated
export class Misfits {
  // @ts-expect-error a check gets the whole array
  @rule({ check: isFree }) emails!: string[];
  // @ts-expect-error there is no row without against
  @rule({ check: (_name: string, _context: unknown, current: { id: number }) => current.id > 0 }) name!: string;
  // @ts-expect-error a row is no answer
  @rule({ check: async () => [] }) other!: string;
}

interface Row {
  id: number;
  title: string;
  start: Date;
  end: Date;
  secret: string;
}

@patch("EventPatch", "end")
@patch("TitlePatch", "title")
@rule({ test: (event: Row) => event.start < event.end })
export class Event extends fieldsOf<Row>({
  title: { check: (title, { taken }: { taken: string }, current) => title !== taken || current?.id === 1 },
}) {}

const date = new Date();
is<EventPatch>()(EventPatch.against({ start: date, end: date }).parse(body));
// @ts-expect-error the rule reads the stored start
EventPatch.against({ end: date });
TitlePatch.for({ taken: "" }).against({ id: 1 });
// @ts-expect-error the check reads the stored id
TitlePatch.for({ taken: "" }).against({});

const issues = Cash.safeParse(body).issues!;
same<(typeof issues)[number]["params"], Issue["params"]>();
issues.some(({ code }) => code === "taken" || code === "size");
// @ts-expect-error no rule has this code
issues.some(({ code }) => code === "tkaen");
is<number | undefined>()(issues[0]!.params?.minimum);
is<typeof issues>()(translate(issues, { ...fr, taken: ({ minimum }, { path }) => `${minimum} ${path}` }));
is<string[] | undefined>()(byField(issues)["kind"]);
export const whole: Messages = { ...fr, taken: "Pris." };
// @ts-expect-error it demands every built-in code
export const partial: Messages = { required: "Obligatoire." };
