import { and, arrayContains, eq, lte } from "drizzle-orm";
import { Status } from "../models/values.js";
import { products } from "./tables.js";

export const onSale = ({ tag, maxPrice }: { tag?: string; maxPrice?: number } = {}) =>
  and(
    eq(products.status, Status.Live),
    tag === undefined ? undefined : arrayContains(products.tags, [tag]),
    maxPrice === undefined ? undefined : lte(products.price, maxPrice),
  );
