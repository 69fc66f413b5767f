import { input, rule, view } from "boilermates.macro";
import type { Email, Text } from "./shared/index.js";

@input("CardInput", "kind", "last4", "token")
@view("CardPublic", "kind", "last4", { fromJSON: true })
export class Card {
  kind!: "card";
  @rule({ pattern: /^\d{4}$/ }) last4!: string;
  /** From the payment provider. Whoever has it can charge the card. */
  token!: Text;
}

export interface Invoice {
  kind: "invoice";
  company: Text;
  sendTo: Email;
}
