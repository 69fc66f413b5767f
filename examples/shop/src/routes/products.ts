import { and, eq, sql } from "drizzle-orm";
import { Hono } from "hono";
import { db } from "../db/database.js";
import { products } from "../db/tables.js";
import { sends, takes } from "../http/contract.js";
import { ProductPage, ProductQuery } from "../models/product.js";
import { Status } from "../models/shared/index.js";

export const productRoutes = new Hono().get(
  "/",
  takes("query", ProductQuery.schema),
  sends(ProductPage, "List what is on sale"),
  async (c) => {
    const { page, size, tag, maxCents } = c.req.valid("query");
    const where = and(
      eq(products.status, Status.Live),
      tag === undefined ? undefined : sql`${tag} in (select value from json_each(${products.tags}))`,
      maxCents === undefined ? undefined : sql`${products.price} ->> 'cents' <= ${maxCents}`,
    );
    const orderBy = [products.name, products.id];
    const items = await db.query.products.findMany({ where, orderBy, limit: size, offset: (page - 1) * size });
    return c.var.send({ items, total: await db.$count(products, where) });
  },
);
