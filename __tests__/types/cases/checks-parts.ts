import { input, oneOf, patch, rule, type Rule, validated } from "boilermates.macro";

export interface Db {
  has(email: string): Promise<boolean>;
}

export async function isFree(email: string, { db }: { db: Db }, current?: { id: number }): Promise<boolean> {
  return current?.id === 1 || !(await db.has(email));
}

export const owned = (kind: string) => (_id: number, context: { owner: string }) => context.owner === kind;

export const email = { format: "web-email", check: isFree, code: "taken" } satisfies Rule;
export const isbn = { trim: true, pattern: /^\d+$/, minLength: 10, test: (text) => text.length < 14 } satisfies Rule<string>;
export const size = { enum: ["s", "m"], message: { required: "Pick one." } } as const;

@validated
export class Card {
  kind!: "card";
  @rule({ check: (token: string, { bank }: { bank: string }) => token === bank }) token!: string;
  next?: Wallet;
}

@validated
export class Wallet {
  @rule({ check: owned("wallet") }) id!: number;
  card?: Card;
}

@validated
export class Cash {
  kind!: "cash";
}

export const Payment = oneOf(Card, Cash);

@input("GuestInput", "email")
@patch("GuestPatch", "email")
export class Guest {
  @rule(email) email!: string;
}

@validated
export abstract class Named {
  @rule({ check: (name: string, names: { names: string[] }) => names.names.includes(name) }) name!: string;
}
