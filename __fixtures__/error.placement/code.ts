import { attrFor, boilermates, computed, notIn, onlyIn, onlyInSelf } from "boilermates.macro";

declare const check: () => void;

@boilermates("Request")
export class Order {
  @onlyIn("Request") @notIn("Request") contradicts = 1;
  @notIn("Order", "Request") nowhere = 1;
  @onlyIn("Request") jwtToken!: string;
  @onlyIn("Request") private pin = 1;
  @onlyIn("Order", "Request") protected shared = 1;
  @onlyIn("Request") #hidden = 1;
  @onlyInSelf @attrFor("Request", check) absent = 1;
  @computed(() => 1) onSelf = 1;

  constructor(@onlyIn("Request") protected parameter = 1, public [pattern] = [1]) {}
}
