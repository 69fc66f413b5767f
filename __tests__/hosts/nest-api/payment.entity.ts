import { input, oneOf, rule, view } from "boilermates.macro";

export enum Scheme {
  Visa = "visa",
}

@input("CardInput", "kind", "scheme")
@view("CardView", "...CardInput")
export class Card {
  kind!: "card";
  scheme!: Scheme;
  token!: string;
}

@input("BankInput", "kind", "since")
export class Bank {
  kind!: "bank";
  @rule({ sentAs: "day" }) since!: Date;
}

@view("PageView", "items")
export class Page<Item> {
  items!: Item[];
}

export const Payment = oneOf(CardInput, BankInput);
export const CardPage = PageView.with(CardView);
