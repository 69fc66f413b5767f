import { createSelectSchema } from "drizzle-zod";
import { z } from "zod";
import type { Database } from "../db/database.js";
import { customers } from "../db/tables.js";
import { Address, Email, Text } from "./values.js";

const Customer = createSelectSchema(customers, { email: Email, name: Text, address: Address });
const given = { email: true, name: true, address: true } as const;
export const customerColumns = { id: true, ...given, createdAt: true } as const;

export const Signup = Customer.pick(given).extend({ password: z.string().min(12).max(200) });
export const CustomerPatch = Customer.pick(given).partial();
export const CustomerAccount = Customer.pick({ id: true, ...given });
export const CustomerAdmin = Customer.pick(customerColumns);

export const freeEmail = (db: Database, current?: string) =>
  Email.refine(
    async (email) =>
      email === current ||
      !(await db.query.customers.findFirst({ columns: { id: true }, where: (row, { eq }) => eq(row.email, email) })),
    { params: { code: "taken" }, when: ({ issues }) => issues.length === 0 },
  );
