import "zod/compile";
import { randomUUID } from "node:crypto";
import { z } from "zod";

export const config = z
  .object({
    PORT: z.coerce.number().int().min(0).max(65_535).default(3000),
    DATABASE: z.string().default("shop.db"),
    ADMIN_TOKEN: z
      .string()
      .regex(/^[\w-]{16,}$/)
      .default(randomUUID),
  })
  .parse(process.env);
