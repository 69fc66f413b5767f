import type { Ruled } from "boilermates.macro";

export type Email = Ruled<string, { trim: true; case: "lower"; format: "web-email" }>;
export type MemberId = number & { readonly brand: "member" };
export type Prefs = { theme: "light" | "dark" };
