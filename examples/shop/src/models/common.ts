import { rule, validated, view } from "boilermates.macro";
import type { Id } from "./values.js";

@validated
export class Key {
  id!: Id;
}

@validated({ coerce: true })
export class PageQuery {
  @rule({ type: "integer", minimum: 1, maximum: 10_000 }) page = 1;
  @rule({ type: "integer", minimum: 1, maximum: 100 }) size = 20;
}

@view("PageView", "items", "total")
export class Page<Item> {
  items!: Item[];
  total!: number;
}

@view("Problem", "message", "issues")
export class Refusal {
  message!: string;
  issues?: { path: string; message: string }[];
}
