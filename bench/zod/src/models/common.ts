import { z } from "zod";

export const Key = z.object({ id: z.uuid() });

export const PageQuery = z.object({
  page: z.coerce.number().int().min(1).max(10_000).default(1),
  size: z.coerce.number().int().min(1).max(100).default(20),
});

export const pageOf = <Item extends z.ZodType>(item: Item) => z.object({ items: item.array(), total: z.int() });

export const Problem = z.object({
  message: z.string(),
  issues: z.object({ path: z.string(), message: z.string() }).array().optional(),
});
