import { createSelectSchema } from "drizzle-zod";
import { z } from "zod";
import { products } from "../db/tables.js";
import { pageOf, PageQuery } from "./common.js";
import { Money, Status, Tag, Text } from "./values.js";

const Product = createSelectSchema(products, {
  name: Text,
  price: Money,
  cost: Money,
  status: z.enum(Status),
  tags: Tag.array()
    .max(10)
    .refine((tags) => new Set(tags).size === tags.length, { params: { code: "repeated" } }),
});
export const productColumns = { id: true, name: true, price: true, tags: true } as const;

export const ProductCreate = Product.pick({ name: true, price: true, cost: true, status: true, tags: true }).partial({
  status: true,
  tags: true,
});
export const ProductPatch = ProductCreate.partial();
export const ProductAdmin = Product.pick({
  ...productColumns,
  cost: true,
  status: true,
  createdAt: true,
  updatedAt: true,
});
export const ProductQuery = PageQuery.extend({ tag: Tag.optional(), maxPrice: Money.optional() });
export const ProductPage = pageOf(Product.pick(productColumns));
