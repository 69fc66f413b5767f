import { boilermates, notIn, onlyIn, renameIn } from "boilermates.macro";

@boilermates("Request", "Wire")
export class Order {
  @notIn("Request") id = 1;
  @onlyIn("Request") protected token = "";
  @renameIn("Wire", "n") amount = 1;

  @onlyIn("Order", "Request") direct() {
    return this.id;
  }
  @onlyIn("Order", "Wire") indirect() {
    return this.double();
  }
  double() {
    return this.amount * 2;
  }
  both() {
    return this.id + this.token;
  }
  signed() {
    return this.token;
  }
}
