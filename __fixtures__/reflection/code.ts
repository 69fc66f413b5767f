import { field, reflect, variantNames } from "boilermates.macro";

@reflect
export class Address {
  street = "Main St";
}

@reflect
export class User {
  /** Shown to others. */
  @field({ meta: { label: "Name" } }) userName = "u";
  @field({ rename: "_id" }) id = 1;
  @field({ skip: true }) cache?: string;
  @field({ flatten: true }) address: Address = new Address();
}

enum Link {
  Up,
  Down,
  Broken,
}

export const result = [new User().fieldEntries(), variantNames(Link, { rename: { Down: "down_by_server" }, skip: ["Broken"] })];
