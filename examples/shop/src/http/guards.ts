import { eq } from "drizzle-orm";
import type { MiddlewareHandler } from "hono";
import { basicAuth } from "hono/basic-auth";
import { bearerAuth } from "hono/bearer-auth";
import { config } from "../config.js";
import { db } from "../db/database.js";
import { customers } from "../db/tables.js";
import { type Customer, Login } from "../models/customer.js";
import { isPassword } from "../passwords.js";
import { documented } from "./contract.js";

export const asAdmin = documented(bearerAuth({ token: config.ADMIN_TOKEN }), { security: [{ admin: [] }] });

export const asCustomer = documented<MiddlewareHandler<{ Variables: { customer: Customer } }>>(
  basicAuth({
    async verifyUser(email, password, c) {
      // The same rules as at sign-up, so the email is lower-cased here too.
      const login = Login.safeParse({ email, password }).data;
      const customer = login && (await db.query.customers.findFirst({ where: eq(customers.email, login.email) }));
      if (!customer || !(await isPassword(login.password, customer.passwordHash))) return false;
      c.set("customer", customer);
      return true;
    },
  }),
  { security: [{ customer: [] }] },
);
