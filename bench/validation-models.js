// What the validation benchmark checks: each model as marked classes, as a checker written by hand, and as inputs.

// The 8 fields: an integer and a number with bounds, a string with lengths, a plain string, a boolean, a choice of
// three, an array of strings, and an optional string. The second form makes the last two strings an email and a Date.
const product = (rule, contact, last) => `export class Product {
  ${rule('{ type: "integer", minimum: 1 }')} id!: number;
  ${rule("{ minLength: 1, maxLength: 80 }")} name!: string;
  ${contact && rule(contact)} seller!: string;
  ${rule("{ minimum: 0 }")} price!: number;
  inStock!: boolean;
  status!: "draft" | "listed" | "sold";
  tags!: string[];
  ${last};
}`;

const FORMS = { plain: ["", "note?: string"], formatted: ['{ format: "email" }', "listedAt!: Date"] };

const IMPORT = 'import { boilermates, rule, validated } from "boilermates.macro";';

/** A family with validation and without, so that the difference is what validation adds. */
const productFamily = (form, isValidated) =>
  `${IMPORT} @boilermates("ProductView") ${isValidated ? '@validated("Product")' : ""}
  ${product((options) => (isValidated ? `@rule(${options})` : ""), ...FORMS[form])}`;

const ORDER = `${IMPORT}
@validated export class Line {
  @rule({ minLength: 1 }) sku!: string;
  @rule({ type: "integer", minimum: 1 }) quantity!: number;
  @rule({ minimum: 0 }) price!: number;
}
@validated export class Order {
  @rule({ type: "integer", minimum: 1 }) id!: number;
  @rule({ minLength: 1 }) customer!: string;
  @rule({ minItems: 1 }) lines!: Line[];
}`;

// Little work for each element, so that what an issue costs shows most.
const CART = `${IMPORT}
@validated export class Item {
  sku!: string;
  quantity!: number;
}
@validated export class Cart {
  items!: Item[];
}`;

// It builds the same instances and gives the same issues, which the benchmark asserts. Unlike the generated checker, it
// trusts Object.prototype and has no cap on issues, and it makes each path whole, since it knows where it is.
const BY_HAND = `
function add(issues, path, code, message, params) {
  (issues ??= []).push(params ? { path, code, message, params } : { path, code, message });
  return issues;
}
const wrong = (issues, path, value, message, params) =>
  value === undefined ? add(issues, path, "required", "Is required.") : add(issues, path, "type", message, params);
const isObject = (value) => typeof value === "object" && value !== null && !Array.isArray(value);
const failure = (issues) => ({ success: false, issues });
`;

const PRODUCT_BY_HAND = `${BY_HAND}
export class Product {
  constructor(id, name, seller, price, inStock, status, tags, note) {
    this.id = id; this.name = name; this.seller = seller; this.price = price;
    this.inStock = inStock; this.status = status; this.tags = tags;
    if (note !== undefined) this.note = note;
  }
  static safeParse(input) {
    if (!isObject(input)) return failure(wrong(undefined, [], input, "Must be an object.", { expected: "object" }));
    const { id, name, seller, price, inStock, status, tags, note } = input;
    let issues, copy;
    if (!Number.isSafeInteger(id)) issues = wrong(issues, ["id"], id, "Must be a whole number.", { expected: "integer" });
    else if (id < 1) issues = add(issues, ["id"], "minimum", "Must be at least 1.", { minimum: 1 });
    if (typeof name !== "string") issues = wrong(issues, ["name"], name, "Must be a string.", { expected: "string" });
    else if (name.length === 0) issues = add(issues, ["name"], "minLength", "Must have at least 1 character.", { minLength: 1 });
    else if (name.length > 80 && [...name].length > 80) issues = add(issues, ["name"], "maxLength", "Must have at most 80 characters.", { maxLength: 80 });
    if (typeof seller !== "string") issues = wrong(issues, ["seller"], seller, "Must be a string.", { expected: "string" });
    if (!Number.isFinite(price)) issues = wrong(issues, ["price"], price, "Must be a number.", { expected: "number" });
    else if (price < 0) issues = add(issues, ["price"], "minimum", "Must be at least 0.", { minimum: 0 });
    if (typeof inStock !== "boolean") issues = wrong(issues, ["inStock"], inStock, "Must be a boolean.", { expected: "boolean" });
    if (status !== "draft" && status !== "listed" && status !== "sold") {
      issues = wrong(issues, ["status"], status, 'Must be "draft", "listed" or "sold".', { allowed: ["draft", "listed", "sold"] });
    }
    if (!Array.isArray(tags)) issues = wrong(issues, ["tags"], tags, "Must be an array.", { expected: "array" });
    else {
      copy = new Array(tags.length);
      for (let i = 0; i < tags.length; i++) {
        const tag = tags[i];
        if (typeof tag !== "string") issues = wrong(issues, ["tags", i], tag, "Must be a string.", { expected: "string" });
        copy[i] = tag;
      }
    }
    if (note !== undefined && typeof note !== "string") issues = wrong(issues, ["note"], note, "Must be a string.", { expected: "string" });
    return issues ? failure(issues) : { success: true, data: new Product(id, name, seller, price, inStock, status, copy, note) };
  }
}`;

const ORDER_BY_HAND = `${BY_HAND}
export class Line {
  constructor(sku, quantity, price) { this.sku = sku; this.quantity = quantity; this.price = price; }
}
export class Order {
  constructor(id, customer, lines) { this.id = id; this.customer = customer; this.lines = lines; }
  static safeParse(input) {
    if (!isObject(input)) return failure(wrong(undefined, [], input, "Must be an object.", { expected: "object" }));
    const { id, customer, lines } = input;
    let issues, built;
    if (!Number.isSafeInteger(id)) issues = wrong(issues, ["id"], id, "Must be a whole number.", { expected: "integer" });
    else if (id < 1) issues = add(issues, ["id"], "minimum", "Must be at least 1.", { minimum: 1 });
    if (typeof customer !== "string") issues = wrong(issues, ["customer"], customer, "Must be a string.", { expected: "string" });
    else if (customer.length === 0) issues = add(issues, ["customer"], "minLength", "Must have at least 1 character.", { minLength: 1 });
    if (!Array.isArray(lines)) issues = wrong(issues, ["lines"], lines, "Must be an array.", { expected: "array" });
    else {
      if (lines.length === 0) issues = add(issues, ["lines"], "minItems", "Must have at least 1 item.", { minItems: 1 });
      built = new Array(lines.length);
      for (let i = 0; i < lines.length; i++) {
        const line = lines[i];
        if (!isObject(line)) { issues = wrong(issues, ["lines", i], line, "Must be an object.", { expected: "object" }); continue; }
        const { sku, quantity, price } = line;
        if (typeof sku !== "string") issues = wrong(issues, ["lines", i, "sku"], sku, "Must be a string.", { expected: "string" });
        else if (sku.length === 0) issues = add(issues, ["lines", i, "sku"], "minLength", "Must have at least 1 character.", { minLength: 1 });
        if (!Number.isSafeInteger(quantity)) issues = wrong(issues, ["lines", i, "quantity"], quantity, "Must be a whole number.", { expected: "integer" });
        else if (quantity < 1) issues = add(issues, ["lines", i, "quantity"], "minimum", "Must be at least 1.", { minimum: 1 });
        if (!Number.isFinite(price)) issues = wrong(issues, ["lines", i, "price"], price, "Must be a number.", { expected: "number" });
        else if (price < 0) issues = add(issues, ["lines", i, "price"], "minimum", "Must be at least 0.", { minimum: 0 });
        if (!issues) built[i] = new Line(sku, quantity, price);
      }
    }
    return issues ? failure(issues) : { success: true, data: new Order(id, customer, built) };
  }
}`;

const CART_BY_HAND = `${BY_HAND}
export class Item {
  constructor(sku, quantity) { this.sku = sku; this.quantity = quantity; }
}
export class Cart {
  constructor(items) { this.items = items; }
  static safeParse(input) {
    if (!isObject(input)) return failure(wrong(undefined, [], input, "Must be an object.", { expected: "object" }));
    const { items } = input;
    let issues, built;
    if (!Array.isArray(items)) issues = wrong(issues, ["items"], items, "Must be an array.", { expected: "array" });
    else {
      built = new Array(items.length);
      for (let i = 0; i < items.length; i++) {
        const item = items[i];
        if (!isObject(item)) { issues = wrong(issues, ["items", i], item, "Must be an object.", { expected: "object" }); continue; }
        const { sku, quantity } = item;
        if (typeof sku !== "string") issues = wrong(issues, ["items", i, "sku"], sku, "Must be a string.", { expected: "string" });
        if (!Number.isFinite(quantity)) issues = wrong(issues, ["items", i, "quantity"], quantity, "Must be a number.", { expected: "number" });
        if (!issues) built[i] = new Item(sku, quantity);
      }
    }
    return issues ? failure(issues) : { success: true, data: new Cart(built) };
  }
}`;

const productInput = (n) => ({
  id: n + 1,
  name: `Product ${n}`,
  seller: `seller${n}@example.org`,
  price: n + 0.5,
  inStock: n % 2 === 0,
  status: ["draft", "listed", "sold"][n % 3],
  tags: ["new", `group ${n % 7}`],
  note: `Note ${n}`,
});

const orderInput = (n, count = 10) => ({
  id: n + 1,
  customer: `Customer ${n}`,
  lines: Array.from({ length: count }, (_, at) => ({ sku: `SKU-${n}-${at}`, quantity: at + 1, price: at + 0.5 })),
});

const cartInput = (n) => ({
  items: Array.from({ length: 6 }, (_, at) => ({ sku: `SKU-${n}-${at}`, quantity: at + 1 })),
});

/** `spoil` gives one field a value of the wrong type. */
const MODELS = {
  Product: {
    title: "8 fields",
    generated: productFamily("plain", true),
    hand: PRODUCT_BY_HAND,
    input: productInput,
    spoil: (input) => (input.inStock = "yes"),
  },
  Order: {
    title: "order of 10 lines",
    generated: ORDER,
    hand: ORDER_BY_HAND,
    input: orderInput,
    spoil: (input) => (input.lines[6].sku = 6),
  },
  Cart: {
    title: "cart of 6 items",
    generated: CART,
    hand: CART_BY_HAND,
    input: cartInput,
    // Each position in turn, since the hand-written checker builds nothing after it.
    spoil: (input, n) => (input.items[n % 6].quantity = "1"),
  },
};

module.exports = { MODELS, productFamily };
