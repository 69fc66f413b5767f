import { z } from "zod";

export const Text = z.string().trim().min(1).max(200);
export const Email = z.string().trim().toLowerCase().check(z.email());
export const Tag = z.string().trim().toLowerCase().min(1).max(20);

/** Cents in the database, and "4.50" in JSON. */
export const Money = z.codec(z.string().regex(/^\d{1,7}(\.\d\d?)?$/), z.int(), {
  encode: (cents) => (cents / 100).toFixed(2),
  decode: (text) => Math.round(Number(text) * 100),
});

export enum Status {
  Draft = "draft",
  Live = "live",
  Retired = "retired",
}

export const Address = z.object({
  street: Text,
  city: Text,
  postalCode: Text,
  country: z
    .string()
    .toUpperCase()
    .regex(/^[A-Z]{2}$/),
});
export type Address = z.infer<typeof Address>;
