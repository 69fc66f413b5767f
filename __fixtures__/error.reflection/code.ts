import { field, reflect, variantNames } from "boilermates.macro";
import { Colour } from "./colour";
import type { Address } from "./address";

export class Plain {}

@reflect
export class User {
  id = 1;
  @field({ rename: "id" }) number = 1;
  _id = 1;
  @field({ flatten: true }) plain!: Plain;
  @field({ flatten: true }) text!: string;
  @field({ flatten: true }) address!: Address;
  @field({ flatten: true }) team!: Team;
  @field({ skipp: true, meta: { at: new Date() } }) other = 1;
}

@reflect
export class Team {
  @field({ flatten: true }) lead!: User;
}

enum Link { Up, Down }
variantNames(Colour);
variantNames(Link, { rename: { Up: "Down" }, skip: ["Dwon"] });
variantNames<Link>();
variantNames<"a" | 1>();
