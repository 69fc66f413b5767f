import { annotate, boilermates, field, onlyInSelf, reflect } from "boilermates.macro";

// Create React App parses no decorators in .js files, so the markers go in a call.
export class Customer {
  name;
  email;
  passwordHash;
}

annotate(Customer, [boilermates("PublicCustomer"), reflect], {
  name: field({ meta: { label: "Name" } }),
  email: field({ meta: { label: "Email" } }),
  passwordHash: onlyInSelf,
});
