import { type Columns, fieldsOf, input, onlyIn, patch, rule, view } from "boilermates.macro";
import type { Database } from "../db/database.js";
import type { customers } from "../db/tables.js";

const isFree = async (email: string, db: Database, current?: { email: string }) =>
  email === current?.email ||
  !(await db.query.customers.findFirst({ columns: { id: true }, where: (row, { eq }) => eq(row.email, email) }));

@input("Signup", "email", "name", "address")
@patch("CustomerPatch", "...Signup")
@view("CustomerAccount", "id", "...Signup")
@view("CustomerAdmin", "...CustomerAccount", "createdAt")
export class Customer extends fieldsOf<Columns<typeof customers>>({ email: { check: isFree, code: "taken" } }) {
  @onlyIn("Signup") @rule({ minLength: 12, maxLength: 200 }) protected password!: string;
}
