import type { Codec, Ruled } from "boilermates.macro";

export type Id = Ruled<string, { format: "uuid" }>;
export type Text = Ruled<string, { trim: true; minLength: 1; maxLength: 200 }>;
export type Email = Ruled<string, { trim: true; case: "lower"; format: "web-email" }>;
export type Tag = Ruled<string, { trim: true; case: "lower"; minLength: 1; maxLength: 20 }>;

/** Cents in the database, and "4.50" in JSON. */
export const money: Codec<number, string> = {
  to: (cents) => (cents / 100).toFixed(2),
  from: (text) => Math.round(Number(text) * 100),
  rule: { pattern: /^\d{1,7}(\.\d\d?)?$/ },
};
export type Money = Ruled<number, { sentAs: typeof money }>;

export enum Status {
  Draft = "draft",
  Live = "live",
  Retired = "retired",
}

export interface Address {
  street: Text;
  city: Text;
  postalCode: Text;
  country: Ruled<string, { case: "upper"; pattern: "^[A-Z]{2}$" }>;
}
