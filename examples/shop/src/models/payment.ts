import { input, oneOf, rule, view } from "boilermates.macro";
import type { Email, Text } from "./values.js";

@input("CardInput", "kind", "last4", "token")
@view("CardPublic", "kind", "last4")
export class Card {
  kind!: "card";
  @rule({ pattern: /^\d{4}$/ }) last4!: string;
  /** Whoever has it can charge the card. */
  token!: Text;
}

@input("InvoiceInput", "kind", "company", "sendTo")
export class Invoice {
  kind!: "invoice";
  company!: Text;
  sendTo!: Email;
}

export type Payment = Card | Invoice;
export const PaymentInput = oneOf(CardInput, InvoiceInput);
