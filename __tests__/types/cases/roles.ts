import { annotate, computed, input, type Issue, mapIn, nestedIn, onlyIn, optionalIn, patch, renameIn, rule, validated, view } from "boilermates.macro";
import { is, same } from "./assert.js";
import { Audited, type Postal, type Purchase, PurchaseSummary, type Card, CardView, type Invoice, InvoiceView, CardInput, type Depot, DepotInput, DepotPatch } from "./roles-parts.js";

@input("ClientSignup", "email", "name", "address")
@patch("ClientPatch", "...ClientSignup")
@view("ClientPublic", "id", "name", "initial")
@view("ClientAdmin", "...ClientPublic", "email", "address", "tier", "purchases", "createdAt", { fromJSON: true })
export class Client extends Audited<string> {
  @rule({ format: "web-email" }) email!: string;
  name!: string;
  address!: Postal;
  tier: "basic" | "gold" = "basic";
  passwordHash!: string;
  @nestedIn("ClientAdmin", PurchaseSummary) purchases!: Purchase[];
  @onlyIn("ClientSignup") @rule({ minLength: 12 }) protected password!: string;
  get initial(): string {
    return this.name.charAt(0);
  }
}

declare const client: Client;
const signup = ClientSignup.parse({});
is<string>()(signup.password);
is<Postal>()(signup.changes().address);
// @ts-expect-error self has no such field
signup.changes().password;
is<Client>()(signup.into(Client, { id: "c", createdAt: new Date(), passwordHash: "h", purchases: [] }));
signup.into(Client, { id: "c", createdAt: new Date(), passwordHash: "h", purchases: [], tier: "gold" });
// @ts-expect-error the rest is needed
signup.into(Client);

const change = ClientPatch.parse({});
is<string | undefined>()(change.name);
is<Client>()(change.applyTo(client));
// @ts-expect-error a patch builds nothing
change.into;

is<ClientPublic>()(ClientPublic.from({ id: "c", name: "n" }));
is<ClientAdmin[]>()([client].map(ClientAdmin.from));
is<PurchaseSummary[]>()(ClientAdmin.from(client).purchases);
is<string>()(ClientPublic.from(client).initial);
is<ClientAdmin>()(ClientAdmin.fromJSON({}));
is<number>()(ClientAdmin.from(client).toPlain().purchases[0]!.total);
export const row: ClientAdmin.Row = { id: "c", name: "n", email: "e", address: { street: "s" }, tier: "gold", purchases: [{ id: 1, total: 1 }], createdAt: new Date() };
// @ts-expect-error a view does not parse
ClientPublic.parse;
// @ts-expect-error only with the option
ClientPublic.fromJSON;
// @ts-expect-error a row is not a view
export const notView: ClientPublic = client;
// @ts-expect-error nor is a wider view
export const notWider: ClientPublic = ClientAdmin.from(client);
// @ts-expect-error nor is an input a patch
export const notPatch: ClientPatch = signup;
// @ts-expect-error and an entity is not a view's plain data
export const notPlain: ClientPublic.Plain = client;

type Output<Schema extends { readonly "~standard": { readonly types?: { readonly output: unknown } | undefined } }> = NonNullable<Schema["~standard"]["types"]>["output"];
same<Output<typeof ClientPublic.schema>, ClientPublic>();
same<Output<typeof ClientPublic.listSchema>, ClientPublic[]>();
same<Output<typeof ClientSignup.listSchema>, ClientSignup[]>();

@view("StaffView", "name", "badge")
export class Staff extends Client {
  badge = 1;
}
is<number>()(StaffView.from(new Staff()).badge);

@view("BillView", "billID", "payment", "shipTo", "cents", "memo", "secret", { keys: "snake_case" })
@input("BillInput", "billID", "shipTo", "cents", "card", "depot", { keys: "snake_case" })
@patch("BillPatch", "depot", "cents")
export class Bill {
  billID!: number;
  @nestedIn("BillView", [CardView, InvoiceView]) payment!: Card | Invoice;
  @nestedIn("BillInput", CardInput) card?: Card;
  @nestedIn("BillInput", DepotInput) @nestedIn("BillPatch", DepotPatch) depot!: Depot | null;
  shipTo!: Postal[];
  @renameIn("BillView", "total") @mapIn("BillView", (cents: number): string => `${cents}`) cents!: number;
  @optionalIn("BillView") memo!: string;
  secret?: { extraData: unknown };
  @onlyIn("BillView") protected link!: string;
}
declare const bill: Bill;
const billView = BillView.from(bill, { link: "l" });
is<CardView | InvoiceView>()(billView.payment);
is<string | undefined>()(billView.ship_to[0]!.zip_code);
is<string>()(billView.total);
is<unknown>()(billView.secret!.extra_data);
is<string | undefined>()(billView.memo);
// @ts-expect-error the link is needed
BillView.from(bill);
const billInput = BillInput.parse({});
is<number>()(billInput.bill_id);
is<Postal[]>()(billInput.changes().shipTo);
is<string | undefined>()(billInput.changes().depot?.city);
billInput.into(Bill, { payment: bill.payment, memo: "m", card: bill.card! });
is<Bill>()(BillPatch.parse({}).applyTo(bill));
BillPatch.parse({}).changes(bill).depot?.city.length;

@view("Reader", "name")
export class Person {
  id!: number;
  name!: string;
  @onlyIn("Reader") @computed((person: Person, viewer: { id: number }) => person.id === viewer.id) protected isMe!: boolean;
}
@view("Thread", "by", "replies")
export class Remark {
  @nestedIn("Thread", Reader) by!: Person;
  @nestedIn("Thread", () => Thread) replies!: Remark[];
}
declare const remarks: Remark[];
is<boolean>()(remarks.map(Thread.for({ id: 1 }).from)[0]!.by.isMe);
// @ts-expect-error it is the context of the nested view
Thread.for({ id: "1" });

@validated
@input("Paging", "page", { coerce: true })
@view("Listing", "items")
export class Results<Item extends string> {
  page = 1;
  @rule({ type: "any" }) items!: Item[];
}
is<number>()(Paging.parse({}).page);

@view("Sealed", "code")
export class Vault {
  constructor(readonly code: string, private readonly pin: string) {}
  opens = (given: string): boolean => given === this.pin;
}
is<string>()(Sealed.from(new Vault("c", "p")).code);

export class Plain {
  id!: number;
}
annotate(Plain, [view("PlainView", "id")]);
is<number>()(PlainView.from({ id: 1 }).id);

interface Branching { name: string; kids: Branching[] }
type Pairs = [string, Pairs?];

@view("ShelfView", "tags", "grid", "spot", "tree", "pairs", "note", "byId", "spare")
@input("ShelfInput", "byId", "spare")
export class Shelf {
  tags!: string[];
  grid?: { cells: number[][]; at: Date } | null;
  spot!: [number, string[]];
  tree!: Branching;
  pairs!: Pairs;
  @optionalIn("ShelfView") note!: string[];
  @nestedIn("ShelfView", CardView) @nestedIn("ShelfInput", CardInput) byId!: Map<number, Card>;
  @nestedIn("ShelfView", CardView) @nestedIn("ShelfInput", CardInput) spare!: Set<Card>;
}

declare const shelf: Shelf;
const frozen = { tags: ["a"], grid: { cells: [[1]], at: new Date() }, spot: [1, ["a"]], tree: { name: "", kids: [] }, pairs: ["a"] } as const;
const shelfRow: ShelfView.Row = { ...frozen, byId: shelf.byId, spare: shelf.spare };
is<string[]>()(ShelfView.from(shelfRow).tags);
is<{ [key: string]: CardView }>()(ShelfView.from(shelf).byId);
is<CardView[]>()(ShelfView.from(shelf).spare);
// @ts-expect-error its items are still checked
ShelfView.from({ ...shelfRow, tags: [1] });
is<Map<number, ReturnType<CardInput["changes"]>>>()(ShelfInput.parse({}).changes().byId);
is<Set<ReturnType<CardInput["changes"]>>>()(ShelfInput.parse({}).changes().spare);

const shelfIssues: Issue[] | undefined = ShelfInput.safeParse({}).issues;
// @ts-expect-error no rule has this key
shelfIssues?.some(({ code }) => code === "minlength");
// @ts-expect-error nor in what a companion declares
ShelfInput.safeParse({}).issues?.some(({ code }) => code === "minlength");

@input("JobInput", "name")
export class Job {
  name!: string;
  done!: () => void;
  run(): void {}
}

JobInput.parse({}).into(Job, { done() {} });
// @ts-expect-error a field that holds a function is asked for
JobInput.parse({}).into(Job);

JobInput["~standard"].validate({}, { libraryOptions: {} });
JobInput["~standard"].jsonSchema.input({ target: "draft-07", libraryOptions: { components: {} } });
