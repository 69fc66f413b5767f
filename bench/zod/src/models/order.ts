import { createSelectSchema } from "drizzle-zod";
import { z } from "zod";
import { lines, orders } from "../db/tables.js";
import { CustomerAdmin, customerColumns } from "./customer.js";
import { PaymentPublic } from "./payment.js";
import { Address, Money, Text } from "./values.js";

const Line = createSelectSchema(lines, { quantity: (count) => count.min(1).max(99), price: Money });
const LineInput = Line.pick({ productId: true, quantity: true });
const LinePatch = LineInput.extend({ id: z.uuid() }).partial();
const lineColumns = { id: true, productId: true, quantity: true, name: true, price: true } as const;

const Order = createSelectSchema(orders, { shipTo: Address, payment: PaymentPublic.nullable() });
const columns = { id: true, payment: true, shipTo: true, trackingCode: true, createdAt: true } as const;
export const publicQuery = { columns, with: { lines: { columns: lineColumns } } };
export const adminQuery = { columns, with: { ...publicQuery.with, customer: { columns: customerColumns } } };

export const OrderCreate = z.object({ lines: LineInput.array().min(1).max(50) });
export const OrderPatch = z.object({ lines: LinePatch.array().min(1).max(50).optional() });
export const OrderPublic = Order.pick(columns).extend({ lines: Line.pick(lineColumns).array(), total: Money });
export const OrderAdmin = OrderPublic.extend({ customer: CustomerAdmin });
export const Dispatch = z.object({ tracking_code: Text.nullable() });
export const Shipment = Dispatch.extend({
  id: z.uuid(),
  ship_to: Address.omit({ postalCode: true }).extend({ postal_code: Text }),
  updated_at: z.date(),
});

export const withTotal = <Row extends { lines: { quantity: number; price: number }[] }>(order: Row) => ({
  ...order,
  total: order.lines.reduce((sum, line) => sum + line.quantity * line.price, 0),
});

/** Lays each line that has an id over the stored one, once. A line that has none must be whole. */
export function mergedInto(stored: { id: string }[]) {
  const merged = LinePatch.array().transform((sent, context) => {
    const unused = new Map(stored.map((line) => [line.id, line]));
    return sent.map((line, index) => {
      if (!line.id) return line;
      const current = unused.get(line.id);
      if (!current) context.addIssue({ code: "custom", path: [index, "id"], params: { code: "badLine" } });
      unused.delete(line.id);
      return { ...current, ...line };
    });
  });
  return z.object({ lines: merged.pipe(LinePatch.required({ productId: true, quantity: true }).array()).optional() });
}
