import { type Codec, computed, fieldsOf, input, mapIn, nestedIn, oneOf, onlyIn, patch, rule, type Ruled, validated, view } from "boilermates.macro";
import { same } from "./assert.js";

export class Money {
  constructor(readonly cents: number) {}
  text(): string {
    return String(this.cents);
  }
}

export const money: Codec<Money, string> = { to: (amount) => amount.text(), from: (text) => new Money(Number(text)), rule: { pattern: /^\d+$/ } };

export enum Stage {
  Live = "live",
}
export type Day = Ruled<Date, { sentAs: "day" }>;
export type Price = Ruled<Money, { sentAs: typeof money }>;
export interface Stay {
  firstDay: Day;
  bookedAt: Date;
  stage: Stage;
  next?: Stay;
}
export interface Prefs {
  theme: string;
  size?: number;
  scores: Record<string, { best: number }>;
}

@patch("LinePatch", "id", "qty")
@view("LineView", "price", { fromJSON: true })
export class Line {
  id!: number;
  qty = 1;
  price!: Price;
}

@input("MemberCreate", "born", "owed", "stay")
@patch("MemberPatch", "born", "prefs", "lines")
@view("MemberView", "born", "owed", "stay", "lines", "points", { fromJSON: true, keys: "snake_case" })
@view("Masked", "email")
export class Member {
  @rule({ sentAs: "day" }) born!: Date | null;
  @rule({ sentAs: money }) owed!: Record<string, Money[]>;
  stay!: Stay;
  points!: bigint;
  @rule({ merge: true }) prefs!: Prefs;
  @nestedIn("MemberPatch", LinePatch, { by: "id" }) @nestedIn("MemberView", LineView) lines!: Line[];
  @mapIn("Masked", (email: string, viewer: { isAdmin: boolean }): string | null => (viewer.isAdmin ? email : null))
  email!: string;
}

declare const member: Member;
const create = MemberCreate.parse({});
same<typeof create.born, string | null>();
same<(typeof create.owed)[string], string[]>();
same<typeof create.stay.firstDay | typeof create.stay.bookedAt, string | Date>();
same<NonNullable<typeof create.stay.next>["firstDay"], string>();
same<typeof create.stay.stage, Stage>();
same<ReturnType<typeof create.changes>["born"], Date | null>();
same<MemberCreate.Input["born"], string | null>();
create.applyTo(member).points;

export const shown = MemberView.from(member);
same<typeof shown.stay.first_day, string>();
same<typeof shown.stay.booked_at, Date>();
same<ReturnType<typeof shown.toJSON>["points"], string>();
const decoded = MemberView.decode({});
same<typeof decoded.stay.first_day, Date>();
export const price: Money | undefined = decoded.lines[0]?.price;
Masked.for({ isAdmin: true }).from(member);
// @ts-expect-error: it needs a viewer
void Masked.from(member);

const change = MemberPatch.parse({});
export const merging: typeof change.prefs = { size: null, scores: { go: null, ski: {} } };
// @ts-expect-error: the theme cannot be removed
export const removing: typeof change.prefs = { theme: null };
same<NonNullable<ReturnType<typeof change.changes>["prefs"]>, Prefs>();
same<NonNullable<ReturnType<typeof change.changes>["lines"]>[number]["id"], number | undefined>();
// @ts-expect-error: it merges
change.changes();

@validated
export class Wrong {
  @rule({ sentAs: "digits" }) count!: bigint;
  // @ts-expect-error: the codec is for Money
  @rule({ sentAs: money }) due!: Date;
}

@view("RowView", "born", "owed")
export class Row extends fieldsOf<{ born: Date | null; owed: Money; name: string }>({
  born: { sentAs: "day" },
  owed: { sentAs: money },
}) {}
// @ts-expect-error: a string is no Date
export const table: Parameters<typeof fieldsOf<{ name: string }>>[0] = { name: { sentAs: "day" } };

@input("CardInput", "kind", "last4")
@view("CardView", "kind", "last4", { fromJSON: true })
export class Card {
  kind!: "card";
  last4!: string;
}

@input("BankInput", "kind", "since")
@view("BankView", "kind", "since", { fromJSON: true })
@view("BankSeen", "kind")
export class Bank {
  kind!: "bank";
  since!: Day;
  @onlyIn("BankSeen") @computed((_bank: Bank, viewer: number) => viewer > 0) protected isMine!: boolean;
}

export const Payment = oneOf(CardInput, BankInput);
export const PaymentView = oneOf(CardView, BankView);
export const PaymentSeen = oneOf(CardView, BankSeen);

const payment: Payment = Payment.parse({});
if (payment.kind === "bank") same<typeof payment.since, string>();
export const paymentView: PaymentView = PaymentView.from({ kind: "bank", since: new Date() });
// @ts-expect-error: a bank's row has since
PaymentView.from({ kind: "bank" });
const back = PaymentView.decode({});
if (back.kind === "bank") same<typeof back.since, Date>();
PaymentSeen.for(1).from({ kind: "bank" });
// @ts-expect-error: the context is a number
PaymentSeen.for("1");
// @ts-expect-error: a view has no parse
PaymentView.parse({});

@view("PageView", "items", "next")
export class Page<Item> {
  items!: Item[];
  next!: string | null;
}

export const LinePage = PageView.with(LineView);
export const page = LinePage.from({ items: [{ price: new Money(1) }], next: null });
same<typeof page.items, LineView[]>();
same<typeof page, InstanceType<typeof LinePage>>();
export const amount: Money | undefined = LinePage.decode({}).items[0]?.price;
// @ts-expect-error: the row lacks its price
LinePage.from({ items: [{}], next: null });
// @ts-expect-error: the hole is not filled
void PageView.from({ items: [], next: null });
// @ts-expect-error: an input fills none
PageView.with(CardInput);
PageView.with(Masked).for({ isAdmin: true }).from({ items: [member], next: null });
// @ts-expect-error: Masked cannot be read back
PageView.with(Masked).fromJSON({});
PageView.with(PageView.with(PaymentView)).from({ items: [{ items: [{ kind: "card", last4: "" }], next: null }], next: null });

export const names: string[] = CardInput.parameters("query", { components: {}, named: true }).map(({ name }) => name);
