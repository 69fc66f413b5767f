import { input, patch, view } from "boilermates.macro";

export abstract class Audited<Id> {
  id!: Id;
  createdAt!: Date;
}

export interface Postal {
  street: string;
  zipCode?: string;
}

@view("PurchaseSummary", "id", "total", { fromJSON: true })
export class Purchase {
  id!: number;
  total!: number;
  margin!: number;
}

@view("CardView", "kind", "last4") @input("CardInput", "kind", "last4")
export class Card {
  kind!: "card";
  last4!: string;
  token!: string;
}

@view("InvoiceView", "kind")
export class Invoice {
  kind!: "invoice";
  memo!: string;
}

@input("DepotInput", "city") @patch("DepotPatch", "city")
export class Depot {
  city!: string;
  isOpen = true;
}
