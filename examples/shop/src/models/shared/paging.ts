import { rule, validated } from "boilermates.macro";

@validated({ coerce: true })
export class PageQuery {
  @rule({ type: "integer", minimum: 1, maximum: 10_000 }) page = 1;
  @rule({ type: "integer", minimum: 1, maximum: 100 }) size = 20;
}
