import { boilermates, mapIn, nestedIn, onlyInSelf, rule, validated } from "boilermates.macro";
import { Money, Role } from "./elsewhere";

export class Plain {
  @rule({ minimum: 1 }) n = 1;
}

@boilermates("LineIn")
export class Line {}

@validated
export abstract class Shape {}

@boilermates("Create", "View")
@validated("Create", { unknownKeys: "rejct" })
@rule({ test: (order: Order) => order.due > 0 })
export class Order {
  role!: Role;
  prices!: Record<string, Money>;
  tags!: Set<string>;
  made = make();
  @nestedIn("Create", LineIn) lines!: Line[];
  @rule({ minLength: 1 }) count!: number;
  @rule({ type: "string" }) total!: number;
  @rule({ schema: Money, minimum: 1 }) cost!: Money;
  @rule({ format: "emial", maxLength: -1, pattern: "^a" }) email!: string;
  @rule({ message: "Wrong." }) note!: string;
  @rule({ minimum: 0 }) @onlyInSelf secret!: number;
  @rule({ minimum: 0, in: "View" }) rank!: number;
  @mapIn("Create", (due: number): string => String(due)) due!: number;
}
