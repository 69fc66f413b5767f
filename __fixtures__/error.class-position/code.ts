import { boilermates, reflect } from "boilermates.macro";

@boilermates("A")
export default class ByDefault {}

@boilermates("B")
class Unexported {}

@reflect
class Aliased {}
export { Aliased as Other };

export function make() {
  @boilermates("C")
  class Nested {}
  return Nested;
}

@reflect
export class readonly {}

@reflect
export class Parcel<readonly> {}
