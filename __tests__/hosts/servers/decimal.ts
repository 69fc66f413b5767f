import assert from "node:assert/strict";
import { test } from "node:test";
import { Decimal } from "decimal.js";
import { PriceInput, PriceView } from "./price";

test("text is checked, stored as a Decimal, and sent as text", () => {
  const stored: { amount: Decimal } = PriceInput.parse({ amount: "19.9" }).changes();
  assert.deepEqual(stored, { amount: new Decimal("19.9") });
  assert.equal(JSON.stringify(PriceView.from(stored)), '{"amount":"19.90"}');
  for (const amount of [19.9, "1e9", "NaN", "0.001", ""]) assert.equal(PriceInput.safeParse({ amount }).success, false);
});

test("both schemas describe the text", () => {
  const amount = { type: "string", pattern: "^\\d{1,10}(\\.\\d\\d?)?$" };
  for (const Class of [PriceInput, PriceView]) assert.deepEqual(Class.jsonSchema().properties, { amount });
});
