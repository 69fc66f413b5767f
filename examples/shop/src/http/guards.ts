import { eq } from "drizzle-orm";
import type { MiddlewareHandler } from "hono";
import { basicAuth } from "hono/basic-auth";
import { bearerAuth } from "hono/bearer-auth";
import { config } from "../config.js";
import { db } from "../db/database.js";
import { customers } from "../db/tables.js";
import { isPassword } from "../passwords.js";
import { documented } from "./documented.js";

export const asAdmin = documented(bearerAuth({ token: config.ADMIN_TOKEN }), { security: [{ admin: [] }] });

export const asCustomer = documented<MiddlewareHandler<{ Variables: { customer: typeof customers.$inferSelect } }>>(
  basicAuth({
    async verifyUser(email, password, c) {
      const customer = await db.query.customers.findFirst({ where: eq(customers.email, email.toLowerCase()) });
      if (!customer || !(await isPassword(password, customer.passwordHash))) return false;
      c.set("customer", customer);
      return true;
    },
  }),
  { security: [{ customer: [] }] },
);
