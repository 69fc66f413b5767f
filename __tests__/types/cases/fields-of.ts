import { computed, fieldsOf, input, nestedIn, onlyIn, patch, view } from "boilermates.macro";
import { forDrizzle, forTypeORM, paths } from "boilermates.macro/select";
import { same } from "./assert.js";

export interface MemberRow {
  readonly id: number;
  name: string;
  bio: string | null;
  tags: string[];
  meta: unknown;
  hash: string;
}

export const nameOf = (member: Member): string => member.name;

@view("LoanView", "due")
export class Loan extends fieldsOf<{ due: Date; note: string }>() {}

@input("MemberCreate", "name", "bio?", "tags", "meta")
@patch("MemberPatch", "...MemberCreate")
@view("MemberView", "id", "meta", "loans")
@view("Told")
@view("Untold")
export class Member extends fieldsOf<MemberRow>({
  name: [{ trim: true }, { test: (name) => name.startsWith("A") }],
  bio: { transform: (bio) => bio.trim() },
  tags: { test: (tag) => tag.length > 0, testAll: (tags) => tags.length < 9 },
}) {
  override meta: { theme: string } = { theme: "dark" };
  @nestedIn("MemberView", LoanView) loans!: Loan[];
  @onlyIn("Told") @computed(nameOf, { reads: ["name"] }) protected told!: string;
  @onlyIn("Untold") @computed(nameOf) protected untold!: string;
}

const create = MemberCreate.parse({});
same<typeof create.bio, string | null | undefined>();
same<typeof create.meta, { theme: string }>();
create.into(Member, { id: 1, bio: null, hash: "", loans: [] });
// @ts-expect-error: hash is missing
create.into(Member, { id: 1, bio: null, loans: [] });
// @ts-expect-error: it is readonly in the row
new Member().id = 1;

same<typeof MemberView.select, { id: true; meta: true; loans: { select: { due: true } } }>();
MemberView.from({ id: 1, meta: JSON.parse("{}") as unknown, loans: [{ due: new Date() }] });
Told.from({ name: "Ada" });

const query: { columns: { id: true; meta: true }; with: { loans: { columns: { due: true } } } } = forDrizzle(MemberView);
const find: { select: { id: true; loans: { due: true } }; relations: { loans: true } } = forTypeORM(MemberView);
export const columns = paths(MemberView);
same<typeof columns, ("id" | "meta" | "loans.due")[]>();
// @ts-expect-error: its function does not show what it reads
forDrizzle(Untold);
// @ts-expect-error: so it has no select
const select: object = Untold.select;

type Table = Parameters<typeof fieldsOf<MemberRow>>[0];
export const tables: Table[] = [
  // @ts-expect-error: the row has no such key
  { nam: { trim: true } },
  // @ts-expect-error: the column is a string
  { name: { test: (name: number) => name > 0 } },
];

export const used = [query, find, select];
