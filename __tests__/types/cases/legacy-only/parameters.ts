import { boilermates, mapIn, onlyInSelf } from "boilermates.macro";
import { is } from "../assert.js";

@boilermates("Login")
export class Account {
  constructor(
    @mapIn("Login", String) public pin: number,
    @onlyInSelf public readonly role = "member",
  ) {}
}

is<string>()(Login.from(Account.of({ pin: 1 })).pin);
