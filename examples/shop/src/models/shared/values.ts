import type { Ruled } from "boilermates.macro";

export type Text = Ruled<string, { trim: true; minLength: 1; maxLength: 200 }>;
export type Email = Ruled<string, { trim: true; case: "lower"; format: "web-email" }>;
export type Tag = Ruled<string, { trim: true; case: "lower"; minLength: 1; maxLength: 20 }>;

export enum Status {
  Draft = "draft",
  Live = "live",
  Retired = "retired",
}

export interface Money {
  cents: Ruled<number, { type: "integer"; minimum: 0; maximum: 1_000_000_000 }>;
  currency: "EUR" | "GBP";
}

export interface Address {
  street: Text;
  city: Text;
  postalCode: Text;
  /** @example DE */
  country: Ruled<string, { case: "upper"; pattern: "^[A-Z]{2}$" }>;
}
