import { boilermates, renameIn } from "boilermates.macro";

@boilermates("Wire")
export class Order {
  static from() {}
  intoWire() {}

  unitCost = 1;
  unit_cost = 1;
  index = true;
  noIndex = false;
  @renameIn("Wire", "key") first = 1;
  @renameIn("Wire", "key") second = 1;
  @renameIn("Wire", "__proto__") third = 1;
}

@boilermates("Wire")
export class Other {
  404 = "Not found";
}
