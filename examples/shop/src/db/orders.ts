import { and, eq, inArray, isNotNull } from "drizzle-orm";
import { refuse } from "../http/errors.js";
import { type Database, db } from "./database.js";
import { onSale } from "./products.js";
import { lines, orders, products } from "./tables.js";

export type Transaction = Parameters<Parameters<Database["transaction"]>[0]>[0];

export const orderOf = (customer: { id: string }, id: string) =>
  and(eq(orders.id, id), eq(orders.customerId, customer.id));

/** Runs a change to an unpaid order, which stays locked until the change is whole. */
export function whileUnpaid<Result>(where: ReturnType<typeof orderOf>, change: (tx: Transaction) => Promise<Result>) {
  return db.transaction(async (tx) => {
    const [order] = await tx
      .select({ isPaid: isNotNull(orders.payment) })
      .from(orders)
      .where(where)
      .for("update");
    if ((order ?? refuse(404)).isPaid) refuse(409, "The order is paid.");
    return change(tx);
  });
}

/** Replaces an order's lines. The prices are the shop's to say, and a line keeps them as they were on the day. */
export async function setLines(
  tx: Transaction,
  orderId: string,
  wanted: { id?: string; productId: string; quantity: number }[],
) {
  const ids = wanted.map(({ productId }) => productId);
  const offered = await tx.query.products.findMany({
    columns: { id: true, name: true, price: true },
    where: and(inArray(products.id, ids), onSale()),
  });
  const rows = wanted.map(({ id, productId, quantity }) => {
    const { name, price } = offered.find(({ id }) => id === productId) ?? refuse(422, "A product is not on sale.");
    return { id, orderId, productId, quantity, name, price };
  });
  await tx.delete(lines).where(eq(lines.orderId, orderId));
  return tx.insert(lines).values(rows).returning();
}
