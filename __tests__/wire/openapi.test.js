const { run } = require("../imports/support");
const { load } = require("../support/compile");

const ref = (name) => ({ $ref: `#/components/schemas/${name}` });

describe("named types", () => {
  const { In, View } = run({
    "types.ts": `export enum Stage { Draft = "draft", Live = "live" }
      export type Sku = string; export interface Box<T> { of: T }
      export interface Money { cents: number } export interface Stay { at: Date }
      export interface Invoice { kind: "invoice"; total: Money }
      export type Way = Invoice | { kind: "cash" | "coins" };`,
    "model.ts": `import type { Box, Money, Sku, Stage as Phase, Stay, Way } from "./types";
      @input("In", "stage", "sku", "short", "price", "box", "stay", "way") @view("View", "...In")
      export class A { stage!: Phase | null; sku!: Sku; @rule({ maxLength: 2 }) short!: Sku; price!: Money[]; box!: Box<Money>; stay!: Stay; way!: Way }`,
  });
  const components = {};
  for (const Class of [In, View]) Class.jsonSchema({ components, named: true });

  test("are components, unless a field's rule changes them or they are generic", () => {
    expect(components.In.properties).toEqual({
      stage: { anyOf: [ref("Stage"), { type: "null" }] },
      sku: ref("Sku"),
      short: { type: "string", maxLength: 2 },
      price: { type: "array", items: ref("Money") },
      box: { type: "object", properties: { of: ref("Money") }, required: ["of"] },
      stay: ref("Stay"),
      way: ref("Way"),
    });
    expect(components.Stage).toEqual({ type: "string", enum: ["draft", "live"], "x-enum-varnames": ["Draft", "Live"] });
  });

  test("are shared where they are the same, and else start with their class's name", () => {
    expect([components.View.properties.price.items, components.View.properties.stay]).toEqual([
      ref("Money"),
      ref("ViewStay"),
    ]);
  });

  test("a union with a tag has a discriminator", () => {
    const [invoice, cash] = ["Invoice", "WayCash"].map(ref);
    expect(components.Way).toEqual({
      oneOf: [invoice, cash],
      discriminator: { propertyName: "kind", mapping: { invoice: invoice.$ref, cash: cash.$ref, coins: cash.$ref } },
    });
  });

  test("are written in place unless they are asked for", () => {
    const others = {};
    In.jsonSchema({ components: others });
    expect([Object.keys(others), Object.keys(others.In.properties.way)]).toEqual([["In"], ["anyOf"]]);
  });
});

test("doc tags become keywords, where the source gives none", () => {
  const { A } = load(`/** @title An account */ @validated export class A {
    /** Kept hashed. @format password */ password!: string;
    /**
     * @title Page size
     * @default 20
     * @x-order 2
     * @x-internal
     * @x-group Paging and such
     * @see elsewhere
     */
    size?: number;
    /** @format ipv4 @default b */ @rule({ format: "uuid" }) id = "00000000-0000-4000-8000-000000000000";
    /** @format */ plain!: string;
  }`);
  const components = {};
  A.jsonSchema({ components });
  expect(components.A.title).toBe("An account");
  expect(A.jsonSchema().properties).toEqual({
    password: { type: "string", description: "Kept hashed.", format: "password" },
    size: {
      type: "number",
      title: "Page size",
      default: 20,
      "x-order": 2,
      "x-internal": true,
      "x-group": "Paging and such",
      description: "@see elsewhere",
    },
    id: { type: "string", format: "uuid", default: "00000000-0000-4000-8000-000000000000" },
    plain: { type: "string" },
  });
});

describe("parameters", () => {
  const { Query } = load(`export enum Stage { Live = "live" } export interface Range { from: number }
    @validated({ coerce: true }) export class Query { /** From 1. */ page = 1; stage!: Stage; range?: Range }`);

  test("has one for each field, and leaves only what they refer to in the components", () => {
    const components = {};
    expect(Query.parameters("query", { components, named: true })).toEqual([
      { name: "page", in: "query", description: "From 1.", required: false, schema: { type: "number", default: 1 } },
      { name: "stage", in: "query", required: true, schema: ref("Stage") },
      { name: "range", in: "query", required: false, style: "deepObject", explode: true, schema: ref("Range") },
    ]);
    expect(Object.keys(components)).toEqual(["Stage", "Range"]);
  });

  test("those of a path are required, and another place is refused", () => {
    expect(Query.parameters("path").map(({ required }) => required)).toEqual([true, true, true]);
    expect(() => Query.parameters("body")).toThrow("Unknown place: body");
  });

  test("gives way to a static of the user's", () => {
    expect(load("@validated export class A { static parameters = 1; a!: string }").A.parameters).toBe(1);
  });
});
