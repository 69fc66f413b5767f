const { readFileSync } = require("node:fs");

const ORDER = readFileSync(require.resolve("../examples/order/order.ts"), "utf8");

const keys = (count) => Array.from({ length: count }, (_, index) => `field${index}`);

/** A response with `count` fields, from an entity that also has a secret. */
const wideModel = (count) => `import { boilermates, onlyInSelf } from "boilermates.macro";
@boilermates("Response") export class Entity {
${keys(count)
  .map((key) => `  ${key}!: number;`)
  .join("\n")}
  @onlyInSelf secret!: string;
}`;

/** The Order example under other names, so that no cache can serve one file for another. */
const orderModel = (index) => ORDER.replaceAll("Order", `Order${index}`);

module.exports = { keys, ORDER, orderModel, wideModel };
