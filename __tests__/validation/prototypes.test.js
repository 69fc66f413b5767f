const { classWith, issuesOf } = require("./support");

const HOSTILE = '"__proto__": { "admin": true }, "constructor": { "prototype": { "admin": true } }';

function polluted(values, action) {
  Object.assign(Object.prototype, values);
  try {
    return action();
  } finally {
    for (const key of Object.keys(values)) delete Object.prototype[key];
  }
}

afterEach(() => expect({}.admin).toBeUndefined());

describe.each(["", "{ coerce: true }"])("with the options (%s)", (options) => {
  test("prototype keys in JSON are dropped from classes and objects", () => {
    const A = classWith("admin?: boolean; x!: { admin?: boolean }", "", options);
    const result = A.parse(JSON.parse(`{ ${HOSTILE}, "x": { ${HOSTILE} } }`));
    expect([Object.getPrototypeOf(result), Object.getPrototypeOf(result.x)]).toEqual([A.prototype, Object.prototype]);
    expect([JSON.stringify(result), result.admin, result.x.admin]).toEqual(['{"x":{}}', undefined, undefined]);
  });

  test("in a Record they are data, and are checked", () => {
    const A = classWith("x!: Record<string, { admin: boolean }>", "", options);
    const text = '{"__proto__":{"admin":true},"constructor":{"admin":false}}';
    const { x } = A.parse({ x: JSON.parse(text) });
    expect([JSON.stringify(x), x.admin]).toEqual([text, undefined]);
    expect(Object.getPrototypeOf(x)).toBe(Object.prototype);
    expect(issuesOf(A, { x: JSON.parse('{ "__proto__": 1 }') })).toEqual(["x.__proto__ type"]);
  });

  test("an inherited value does not count as given", () => {
    const A = classWith(
      'role = "member"; x?: { constructor: string; toString?: string }; counts?: Record<string, number>',
      "",
      options,
    );
    expect(A.parse(Object.create({ role: "admin" })).role).toBe("member");
    expect(issuesOf(A, { x: {} })).toEqual(["x.constructor required"]);
    expect(A.parse({ counts: Object.create({ a: 1 }) }).counts).toEqual({});
    expect(A.parse(Object.assign(Object.create(null), { role: "own" })).role).toBe("own");
  });

  test("nor does one from a polluted Object.prototype, even after the checker has run hot", () => {
    const A = classWith('role = "member"; name!: string; x?: { kind: "a" } | { kind: "b" }', "", options);
    for (let run = 0; run < 20_000; run++) A.parse({ name: "n" });
    expect(
      polluted({ role: "admin", name: "n", kind: "a" }, () => [A.parse({ name: "m" }).role, issuesOf(A, { x: {} })]),
    ).toEqual(["member", ["name required", "x.kind required"]]);
  });
});

test("they are unknown keys like any other", () => {
  const A = classWith("x?: string", "", '{ unknownKeys: "reject" }');
  expect(issuesOf(A, JSON.parse(`{ ${HOSTILE} }`))).toEqual(["__proto__ unknownKey", "constructor unknownKey"]);
});

test.each(["__proto__.admin", "__proto__[admin]", "constructor.prototype.admin"])(
  "the form name %s reaches no prototype",
  (name) => {
    const A = classWith(
      "admin?: string; x!: { admin?: string }; free!: unknown; map!: Record<string, unknown>",
      "",
      "{ coerce: true }",
    );
    const fields = ["", "x.", "free.", "map."].map((start) => [start + name, "1"]);
    for (const input of [new URLSearchParams(fields), Object.fromEntries(fields)]) {
      const result = A.parse(input);
      expect([result, result.x, result.free, result.map].map(({ admin }) => admin)).toEqual(Array(4).fill(undefined));
      expect(Object.keys(result.map)).toEqual([/^\w+/.exec(name)[0]]);
    }
  },
);
