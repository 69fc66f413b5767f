const { z } = require("zod");
const { run } = require("../imports/support");
const { load } = require("../support/compile");
const { compileSchema, TARGETS } = require("./ajv");

const ref = (name) => ({ $ref: `#/components/schemas/${name}` });

/** Ajv knows no `components`, so they move to where it looks for definitions. */
function compileIn(schemas, schema, target) {
  const key = target === "draft-2020-12" ? "$defs" : "definitions";
  const text = JSON.stringify({ allOf: [schema], [key]: schemas }).replaceAll("#/components/schemas/", `#/${key}/`);
  return compileSchema(JSON.parse(text), target);
}

const order = run({
  "model.ts": `import { type Customer, CustomerInput as Buyer, CustomerView } from "./customer";
    @input("OrderInput", "customer", "parts") @view("OrderView", "id", "customer", "parts")
    export class Order {
      id!: number;
      /** Who pays. */
      @nestedIn("OrderInput", Buyer) @nestedIn("OrderView", CustomerView) customer!: Customer;
      @nestedIn("OrderInput", () => OrderInput) @nestedIn("OrderView", () => OrderView) parts: Order[] = [];
    }`,
  "customer.ts": `@input("CustomerInput", "name") @view("CustomerView", "name", "since")
    export class Customer { @rule({ minLength: 1 }) name!: string; since!: Date }`,
});
const shop = { ...order, ...order.exportsOf("customer.ts") };

describe.each(TARGETS)("in %s", (target) => {
  test("a class and those that it holds are written under their own names, and refer to each other", () => {
    const components = {};
    const schema = shop.OrderInput.jsonSchema({ target, components });
    expect([schema, Object.keys(components).sort()]).toEqual([ref("OrderInput"), ["CustomerInput", "OrderInput"]]);
    expect(components.OrderInput.properties.parts.items).toEqual(ref("OrderInput"));
    const accepts = compileIn(components, schema, target);
    const withPart = (name) => ({ customer: { name: "a" }, parts: [{ customer: { name } }] });
    expect([accepts(withPart("b")), accepts(withPart(""))]).toEqual([true, false]);
  });

  test("a comment stands beside a reference, where the dialect can read it", () => {
    const components = {};
    shop.OrderView.jsonSchema({ target, components });
    const reference = target === "openapi-3.0" ? { allOf: [ref("CustomerView")] } : ref("CustomerView");
    expect(components.OrderView.properties.customer).toEqual({ ...reference, description: "Who pays." });
  });

  test("rules hold beside a reference", () => {
    const { A } = load(`type Deep = Deep[]; @validated export class A { @rule({ maxItems: 1 }) x!: Deep }`);
    const components = {};
    const accepts = compileIn(components, A.jsonSchema({ target, components }), target);
    expect([accepts({ x: [[]] }), accepts({ x: [[], []] }), accepts({ x: [[1]] })]).toEqual([true, false, false]);
  });

  test("another library's definitions are written there too", () => {
    const { A } = load(
      `import { z } from "zod"; const tree = z.object({ get below() { return z.array(tree); } });
      @validated export class A { @rule({ schema: tree }) tree!: Imported }`,
      { packages: { zod: { z } } },
    );
    const components = {};
    const accepts = compileIn(components, A.jsonSchema({ target, components }), target);
    expect([[], [1]].map((below) => accepts({ tree: { below: [{ below }] } }))).toEqual([true, false]);
  });
});

test("an output has a name of its own, and a view has one side", () => {
  const components = {};
  const schemas = ["input", "output"].flatMap((io) =>
    [shop.OrderInput, shop.OrderView].map((Class) => Class.jsonSchema({ io, components })),
  );
  expect(schemas).toEqual(["OrderInput", "OrderView", "OrderInputOutput", "OrderView"].map(ref));
  expect(Object.entries(components).map(([name, { title }]) => name === title)).toEqual(Array(6).fill(true));
  expect(components.OrderInputOutput.properties.customer.$ref).toBe(ref("CustomerInputOutput").$ref);
  expect(components.CustomerView.properties.since).toEqual({ type: "string", format: "date-time" });
});

test("it takes a document's components, and keeps what is there", () => {
  const components = { schemas: { Other: { type: "string" } }, securitySchemes: {} };
  const list = shop.CustomerView.listSchema["~standard"].jsonSchema.output({ target: "draft-07", components });
  expect(list).toEqual({ type: "array", items: ref("CustomerView") });
  expect([Object.keys(components), Object.keys(components.schemas)]).toEqual([
    ["schemas", "securitySchemes"],
    ["Other", "CustomerView"],
  ]);
});

describe("names", () => {
  const named = (name, type) => load(`@validated export class ${name} { x!: ${type} }`)[name];

  test.each(["A", "constructor"])("two different schemas named %s are an error, and the first is kept", (name) => {
    const components = {};
    for (const Class of [named(name, "string"), named(name, "string")]) Class.jsonSchema({ components });
    const other = () => named(name, "number").jsonSchema({ components });
    expect(other).toThrow(`Two different schemas are named ${name}. Rename one.`);
    expect(other).toThrow(expect.objectContaining({ name: "TypeError" }));
    expect(components[name].properties.x).toEqual({ type: "string" });
  });

  test("so are two that one class holds", () => {
    const { Root } = load({
      "root.ts": `import { Node } from "./one"; import { Node as Other } from "./two";
        @validated export class Root { @rule({ schema: Node }) a?: Node; @rule({ schema: Other }) b?: Other }`,
      "one.ts": "@validated export class Node { n!: number }",
      "two.ts": "@validated export class Node { n!: string }",
    });
    expect(() => Root.jsonSchema({ components: {} })).toThrow("Two different schemas are named Node.");
  });

  test("one that OpenAPI does not allow is respelt", () => {
    expect(named("Größe$", "string").jsonSchema({ components: {} })).toEqual(ref("Gr__e_"));
  });

  test("a recursive type is written once, unless a class has another schema for it", () => {
    const classes = load(`interface Tree { leafName: string; below: Tree[] }
      @input("First", "tree") @input("Second", "tree") @input("Snake", "tree", { keys: "snake_case" })
      export class Wood { tree!: Tree | null }`);
    const components = {};
    for (const name of ["First", "Second", "Snake", "First", "Snake"]) classes[name].jsonSchema({ components });
    expect(Object.keys(components)).toEqual(["First", "Tree", "Second", "Snake", "SnakeTree"]);
    const accepts = compileIn(components, ref("Snake"), "draft-2020-12");
    const below = (key) => ({ tree: { leaf_name: "", below: [{ [key]: "", below: [] }] } });
    expect([accepts(below("leaf_name")), accepts(below("leafName"))]).toEqual([true, false]);
  });
});
