import { eq } from "drizzle-orm";
import { Hono } from "hono";
import { db } from "../db/database.js";
import { customers } from "../db/tables.js";
import { touched } from "../db/touched.js";
import { sends, takes } from "../http/contract.js";
import { asCustomer } from "../http/guards.js";
import { CustomerAccount, CustomerPatch, Signup } from "../models/customer.js";
import { hashPassword } from "../passwords.js";

export const customerRoutes = new Hono()
  .post("/", takes("json", Signup.for(db)), sends(CustomerAccount, "Sign up", 201), async (c) => {
    const signup = c.req.valid("json");
    const values = { ...signup.changes(), passwordHash: await hashPassword(signup.password) };
    const [row] = await db.insert(customers).values(values).returning();
    return c.var.send(row);
  })
  .get("/me", asCustomer, sends(CustomerAccount, "Read your account"), (c) => c.var.send(c.var.customer))
  .patch(
    "/me",
    asCustomer,
    takes("json", CustomerPatch.for(db).schema, (c) => CustomerPatch.for(db).against(c.var.customer).schema),
    sends(CustomerAccount, "Change your account"),
    async (c) => {
      const changes = touched(c.req.valid("json").changes());
      const [row] = await db.update(customers).set(changes).where(eq(customers.id, c.var.customer.id)).returning();
      return c.var.send(row);
    },
  );
