import { eq } from "drizzle-orm";
import { Hono } from "hono";
import { db } from "../db/database.js";
import { orders, products } from "../db/tables.js";
import { touched } from "../db/touched.js";
import { sends, takes } from "../http/contract.js";
import { refuse } from "../http/errors.js";
import { asAdmin } from "../http/guards.js";
import { Key } from "../models/common.js";
import { adminQuery, Dispatch, OrderAdmin, Shipment, withTotal } from "../models/order.js";
import { ProductAdmin, ProductCreate, ProductPatch } from "../models/product.js";

export const adminRoutes = new Hono()
  .use(asAdmin)
  .post("/products", takes("json", ProductCreate), sends(ProductAdmin, "Add a product", 201), async (c) => {
    const [row] = await db.insert(products).values(c.req.valid("json")).returning();
    return c.var.send(row);
  })
  .patch(
    "/products/:id",
    takes("param", Key),
    takes("json", ProductPatch),
    sends(ProductAdmin, "Change a product"),
    async (c) => {
      const { id } = c.req.valid("param");
      const changes = touched(c.req.valid("json"));
      const [row] = await db.update(products).set(changes).where(eq(products.id, id)).returning();
      return c.var.send(row ?? refuse(404));
    },
  )
  .get("/orders/:id", takes("param", Key), sends(OrderAdmin, "Read an order, with its customer"), async (c) => {
    const where = eq(orders.id, c.req.valid("param").id);
    return c.var.send(withTotal((await db.query.orders.findFirst({ ...adminQuery, where })) ?? refuse(404)));
  })
  .put(
    "/orders/:id/shipment",
    takes("param", Key),
    takes("json", Dispatch),
    sends(Shipment, "Ship an order, in the warehouse's snake case"),
    async (c) => {
      const { id } = c.req.valid("param");
      const changes = touched({ trackingCode: c.req.valid("json").tracking_code });
      const [row] = await db.update(orders).set(changes).where(eq(orders.id, id)).returning();
      const { shipTo, trackingCode, updatedAt } = row ?? refuse(404);
      const ship_to = { ...shipTo, postal_code: shipTo.postalCode };
      return c.var.send({ id, ship_to, tracking_code: trackingCode, updated_at: updatedAt });
    },
  );
