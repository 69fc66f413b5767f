import { forDrizzle } from "boilermates.macro/select";
import type { SQL } from "drizzle-orm";
import { Hono } from "hono";
import { db } from "../db/database.js";
import { orderOf, setLines, whileUnpaid } from "../db/orders.js";
import { orders } from "../db/tables.js";
import { touched } from "../db/touched.js";
import { sends, takes } from "../http/contract.js";
import { refuse } from "../http/errors.js";
import { asCustomer } from "../http/guards.js";
import { Key } from "../models/common.js";
import { OrderCreate, OrderPatch, OrderPublic } from "../models/order.js";
import { PaymentInput } from "../models/payment.js";

const find = async (where?: SQL) =>
  (await db.query.orders.findFirst({ ...forDrizzle(OrderPublic), where })) ?? refuse(404);

export const orderRoutes = new Hono()
  .post("/", asCustomer, takes("json", OrderCreate), sends(OrderPublic, "Place an order", 201), async (c) => {
    const { id: customerId, address: shipTo } = c.var.customer;
    return db.transaction(async (tx) => {
      const [row] = await tx.insert(orders).values({ customerId, shipTo }).returning();
      return c.var.send({ ...row, lines: await setLines(tx, row.id, c.req.valid("json").lines) });
    });
  })
  .get("/:id", asCustomer, takes("param", Key.schema), sends(OrderPublic, "Read an order of yours"), async (c) =>
    c.var.send(await find(orderOf(c.var.customer, c.req.valid("param").id))),
  )
  .patch(
    "/:id",
    asCustomer,
    takes("param", Key.schema),
    takes("json", OrderPatch),
    sends(OrderPublic, "Change the lines of an unpaid order"),
    (c) => {
      const where = orderOf(c.var.customer, c.req.valid("param").id);
      return whileUnpaid(where, async (tx) => {
        const order = (await tx.query.orders.findFirst({ where, with: { lines: true } })) ?? refuse(404);
        const { lines } = c.req.valid("json").changes(order);
        return c.var.send(lines ? { ...order, lines: await setLines(tx, order.id, lines) } : order);
      });
    },
  )
  .put(
    "/:id/payment",
    asCustomer,
    takes("param", Key.schema),
    takes("json", PaymentInput),
    sends(OrderPublic, "Pay by card or by invoice"),
    async (c) => {
      const where = orderOf(c.var.customer, c.req.valid("param").id);
      const changes = touched({ payment: c.req.valid("json").changes() });
      await whileUnpaid(where, (tx) => tx.update(orders).set(changes).where(where));
      return c.var.send(await find(where));
    },
  );
