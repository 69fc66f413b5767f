import { and, eq } from "drizzle-orm";
import { Hono } from "hono";
import { db } from "../db/database.js";
import { orders, products } from "../db/tables.js";
import { sends, takes } from "../http/contract.js";
import { refuse } from "../http/errors.js";
import { asCustomer } from "../http/guards.js";
import { Line, type LineInput, OrderCreate, OrderKey, OrderPublic } from "../models/order.js";
import { Status } from "../models/shared/index.js";

/** The price is the shop's to say, and the line keeps it as it was on the day. */
async function priced(line: LineInput): Promise<Line> {
  const where = and(eq(products.id, line.productId), eq(products.status, Status.Live));
  const { name, price } = (await db.query.products.findFirst({ where })) ?? refuse(422, "A product is not on sale.");
  return line.into(Line, { name, price });
}

export const orderRoutes = new Hono()
  .post("/", asCustomer, takes("json", OrderCreate), sends(OrderPublic, "Place an order", 201), async (c) => {
    const order = c.req.valid("json");
    const lines = await Promise.all(order.lines.map(priced));
    if (new Set(lines.map(({ price }) => price.currency)).size > 1) refuse(422, "An order has one currency.");

    const { id: customerId, address: shipTo } = c.var.customer;
    const values = { ...order.changes(), lines, customerId, shipTo };
    const [row] = await db.insert(orders).values(values).returning();
    return c.var.send(row);
  })
  .get("/:id", asCustomer, takes("param", OrderKey), sends(OrderPublic, "Read an order of yours"), async (c) => {
    const where = and(eq(orders.id, c.req.valid("param").id), eq(orders.customerId, c.var.customer.id));
    return c.var.send((await db.query.orders.findFirst({ where })) ?? refuse(404));
  });
