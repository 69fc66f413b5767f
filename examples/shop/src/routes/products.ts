import { forDrizzle } from "boilermates.macro/select";
import { Hono } from "hono";
import { db } from "../db/database.js";
import { onSale } from "../db/products.js";
import { products } from "../db/tables.js";
import { sends, takes } from "../http/contract.js";
import { ProductPage, ProductPublic, ProductQuery } from "../models/product.js";

export const productRoutes = new Hono().get(
  "/",
  takes("query", ProductQuery.schema),
  sends(ProductPage, "List what is on sale"),
  async (c) => {
    const { page, size, ...filter } = c.req.valid("query");
    const where = onSale(filter);
    const range = { orderBy: [products.name, products.id], limit: size, offset: (page - 1) * size };
    const items = await db.query.products.findMany({ ...forDrizzle(ProductPublic), where, ...range });
    return c.var.send({ items, total: await db.$count(products, where) });
  },
);
