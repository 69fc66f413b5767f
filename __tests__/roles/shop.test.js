const { run } = require("../imports/support");
const { json, ROUTES } = require("../support/compile");
const { ROW, SHOP, SIGNUP } = require("./shop");

describe.each(ROUTES)("through the %s", (route) => {
  let shop;
  beforeAll(() => (shop = run(SHOP, { route, ...(route === "macro" || route === "plugin" ? { imports: true } : {}) })));

  test("it compiles with no warning, and self gains nothing", () => {
    expect(shop.warnings).toEqual([]);
    expect(Object.getOwnPropertyNames(shop.Customer).sort()).toEqual(["length", "name", "prototype"]);
    expect(Object.getOwnPropertyNames(shop.Customer.prototype)).toEqual(["constructor"]);
  });

  test("an input takes its list, and its changes are what self has", () => {
    const signup = shop.CustomerSignup.parse({ ...SIGNUP, tier: "gold", passwordHash: "x" });
    expect(signup.password).toBe("twelve chars");
    expect(signup.changes()).toStrictEqual({ email: "a@example.com", name: "Ann", address: { street: "High St" } });
    const { issues } = shop.CustomerSignup.safeParse({ ...SIGNUP, email: "a", password: "short" });
    expect(issues.map(({ path, code }) => [...path, code])).toEqual([
      ["email", "format"],
      ["password", "minLength"],
    ]);
  });

  test("into builds self from the input, its defaults and the rest", () => {
    const signup = shop.CustomerSignup.parse(SIGNUP);
    const customer = signup.into(shop.Customer, { id: "c", createdAt: ROW.createdAt, passwordHash: "h", orders: [] });
    expect(customer).toBeInstanceOf(shop.Customer);
    expect(customer).toMatchObject({ id: "c", name: "Ann", tier: "basic", passwordHash: "h", year: 2024 });
    expect(customer.password).toBeUndefined();
    expect(() => signup.into(shop.Customer, { id: "c", createdAt: ROW.createdAt, orders: [] })).toThrow(
      'CustomerSignup.into needs "passwordHash" in its second argument.',
    );
  });

  test("a patch has the list, and not what onlyIn gave the input", () => {
    const patch = shop.CustomerPatch.parse({ name: "Bo", password: "twelve chars", tier: "gold" });
    expect(patch.changes()).toStrictEqual({ name: "Bo" });
    expect(patch.applyTo({ ...ROW })).toEqual({ ...ROW, name: "Bo" });
    expect(json(patch)).toEqual({ name: "Bo" });
  });

  test("a view has its list, by type, at every depth", () => {
    expect(json(shop.CustomerPublic.from(ROW))).toEqual({ id: "c1", name: "Ann", year: 2024 });
    expect(json(shop.CustomerAdmin.from(ROW))).toEqual({
      id: "c1",
      name: "Ann",
      year: 2024,
      email: "a@example.com",
      address: { street: "High St" },
      tier: "gold",
      orders: [{ id: 1, total: 5 }],
      createdAt: "2024-05-06T00:00:00.000Z",
    });
  });

  test("a view has no default, and names what was not loaded", () => {
    for (const key of ["tier", "orders"]) {
      expect(() => shop.CustomerAdmin.from({ ...ROW, [key]: undefined })).toThrow(
        new TypeError(`CustomerAdmin.from got a row with no ${key}. Load it, or allow that with optionalIn.`),
      );
    }
  });
});
