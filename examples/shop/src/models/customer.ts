import { input, onlyIn, patch, rule, view } from "boilermates.macro";
import { type Address, Audited, type CustomerId, type Email, type Text } from "./shared/index.js";

@input("Signup", "email", "name", "address")
@input("Login", "email")
@patch("CustomerPatch", "name", "address")
@view("CustomerAccount", "id", "...Signup", { fromJSON: true })
@view("CustomerAdmin", "...CustomerAccount", "createdAt", { fromJSON: true })
export class Customer extends Audited<CustomerId> {
  email!: Email;
  name!: Text;
  address!: Address;
  passwordHash!: string;
  @onlyIn("Signup", "Login") @rule({ minLength: 12, maxLength: 200 }) protected password!: string;
}
