import { rule, validated, view } from "boilermates.macro";

@validated({ coerce: true })
export class PageQuery {
  @rule({ type: "integer", minimum: 1, maximum: 10_000 }) page = 1;
  @rule({ type: "integer", minimum: 1, maximum: 100 }) size = 20;
}

@view("PageView", "items", "total")
export class Page<Item> {
  items!: Item[];
  /** How many there are on all pages. */
  total!: number;
}
