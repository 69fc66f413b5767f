import { annotate, boilermates, field, notIn, onlyIn, onlyInSelf, onlyin, partial, reflect, renameIn } from "boilermates.macro";

export class Plain {
  @notIn("X") a = 1;
}

@onlyIn("View")
@boilermates("View")
@reflect()
export class Order {
  @partial("View") a = 1;
  @notIn b = 1;
  @onlyInSelf static c = 1;
  @renameIn("View", "n") method(@notIn("View") parameter: number) {}
}

@boilermates("Copy")
export class Unreflected {
  @field({ skip: true }) a = 1;
}

export const stored = onlyInSelf;
annotate(Missing, [boilermates("Y")]);
annotate(Unreflected, [], { b: onlyInSelf, a: console.log });
