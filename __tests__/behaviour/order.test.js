const { readFileSync } = require("node:fs");
const { entries, load, ROUTES } = require("../support/compile");

const source = readFileSync(require.resolve("../../examples/order/order.ts"), "utf8");
const SHARED = { userId: 7, amount: 2, address: "1 Main St", shippingRequired: true };

const setups = ROUTES.flatMap((route) => [
  { route, decorators: "legacy", defineFields: false },
  { route, decorators: "2023-11", defineFields: true },
]);

describe.each(setups)("Order through the $route, with $decorators decorators", (setup) => {
  const { Order, OrderRequest, OrderResponse } = load(source, setup);
  const request = () => OrderRequest.of({ ...SHARED, jwtToken: "t" });
  const order = () => Order.from(request(), { id: "o-1" });

  test("of copies the declared fields, in order, and nothing else", () => {
    const built = OrderRequest.of({ status: "shipped", jwtToken: "t", extra: 1, ...SHARED });
    expect(built).toBeInstanceOf(OrderRequest);
    expect(entries(built)).toEqual(entries({ ...SHARED, jwtToken: "t" }));
    expect(Object.keys(OrderRequest.of({ comments: "c", ...SHARED }))[3]).toBe("comments");
  });

  test("new applies the defaults and ignores arguments", () => {
    expect(entries(new OrderResponse())).toEqual(entries({ status: "received", responseCode: 200 }));
    expect(entries(new OrderResponse({}, 1, 2, 3, 4, 5, 6, 7, 8))).toEqual(entries(new OrderResponse()));
    expect([Order.name, OrderRequest.name]).toEqual(["Order", "OrderRequest"]);
  });

  test("intoY takes every missing field, and intoYDefaults those with no default", () => {
    expect({ ...request().intoOrder("o-1", "shipped", 4) }).toStrictEqual({
      ...SHARED,
      id: "o-1",
      status: "shipped",
      assignedEmployeeId: 4,
    });
    expect({ ...request().intoOrderDefaults("o-1") }).toStrictEqual({
      ...SHARED,
      id: "o-1",
      status: "received",
      assignedEmployeeId: null,
    });
  });

  test("from and into read only the missing fields from rest", () => {
    const rest = { id: "o-1", status: "packaging", amount: 99, jwtToken: "x" };
    const expected = { ...SHARED, id: "o-1", status: "packaging", assignedEmployeeId: null };
    expect({ ...Order.from(request(), rest) }).toStrictEqual(expected);
    expect({ ...request().into(Order, rest) }).toStrictEqual(expected);
  });

  test("a response holds no secrets, not even stray keys of its source", () => {
    const [response] = [Object.assign(order(), { stray: 1 })].map(OrderResponse.from);
    expect(entries(response)).toEqual(entries({ ...SHARED, id: "o-1", status: "received", responseCode: 200 }));
    expect("jwtToken" in order() || "setJwtToken" in order()).toBe(false);
  });

  test("from copies its own class, and leaves the source alone", () => {
    const original = Object.freeze(order());
    expect(Order.from(original)).toStrictEqual(original);
    expect(Order.from(original)).not.toBe(original);
  });

  test("from names what is wrong", () => {
    for (const rest of [undefined, null, {}, { id: undefined }, 0]) {
      expect(() => Order.from(request(), rest)).toThrow(new TypeError('Order.from needs "id" in its second argument.'));
    }
    const outsiders = [
      [new Date(), "Date"],
      [{ ...order() }, "Object"],
      [Object.create(null), "Object"],
      [null, "null"],
      [undefined, "undefined"],
    ];
    for (const [outsider, name] of outsiders) {
      const advice = name === "Object" ? " For plain rows, mark the class { structural: true }." : "";
      expect(() => Order.from(outsider)).toThrow(
        new TypeError(`Order.from takes an instance of OrderRequest, OrderResponse or Order, not ${name}.${advice}`),
      );
    }
  });

  test("setters chain, shared methods follow, and undefined removes an optional field", () => {
    expect(request().setAmount(10).total()).toBe(1050);
    expect(OrderResponse.from(order()).total()).toBe(250);
    expect(Object.keys(request().setComments("c").setComments(undefined))).not.toContain("comments");
  });
});
