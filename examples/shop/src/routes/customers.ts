import { eq } from "drizzle-orm";
import { Hono } from "hono";
import { db } from "../db/database.js";
import { customers, touched } from "../db/tables.js";
import { sends, takes } from "../http/contract.js";
import { refuse } from "../http/errors.js";
import { asCustomer } from "../http/guards.js";
import { CustomerAccount, CustomerPatch, Signup } from "../models/customer.js";
import { hashPassword } from "../passwords.js";

export const customerRoutes = new Hono()
  .post("/", takes("json", Signup), sends(CustomerAccount, "Sign up", 201), async (c) => {
    const signup = c.req.valid("json");
    const values = { ...signup.changes(), passwordHash: await hashPassword(signup.password) };
    const [row] = await db.insert(customers).values(values).onConflictDoNothing().returning();
    return c.var.send(row ?? refuse(409, "That email has an account."));
  })
  .get("/me", asCustomer, sends(CustomerAccount, "Read your account"), (c) => c.var.send(c.var.customer))
  .patch("/me", asCustomer, takes("json", CustomerPatch), sends(CustomerAccount, "Change your account"), async (c) => {
    const changes = touched(c.req.valid("json"));
    const [row] = await db.update(customers).set(changes).where(eq(customers.id, c.var.customer.id)).returning();
    return c.var.send(row);
  });
