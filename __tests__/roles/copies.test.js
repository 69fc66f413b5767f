// What the one copier keeps of a union, a record and a container, and how it bears large types.
const vite = require("boilermates.macro/vite");
const { transformSync } = require("esbuild");
const { errorOf, run } = require("../imports/support");
const { json, withMarkers } = require("../support/compile");

const source = (type, declarations = "") =>
  `${declarations}\n@view("V", "x", { fromJSON: true }) export class A {\n  x!: ${type};\n}`;
const holding = (...args) => run({ "model.ts": source(...args) }).V;

const SHARED = '{ t: "a"; x: number } | { t: "a"; y: number } | { t: "b"; secret: string }';

test.each([
  [SHARED, { t: "a", x: 1, secret: "s" }, { t: "a", x: 1 }],
  [SHARED, { t: "a", y: 1, secret: "s" }, { t: "a", y: 1 }],
  [SHARED, { t: "b", x: 1, secret: "s" }, { t: "b", secret: "s" }],
  [`(${SHARED}) & { t: "a" }`, { t: "a", x: 1, secret: "s" }, { t: "a", x: 1 }],
  ['({ t: "a" } | { t: "b"; secret: string }) & { t: "a" }', { t: "a", secret: "s" }, { t: "a" }],
  ['{ t: "a" | "b"; x?: 1 } | { t: "b"; u: 1 } | { t: "c"; secret?: 1 }', { t: "a", u: 1, secret: 1 }, { t: "a" }],
  ['{ t?: "a"; x: 1 } | { t: "b"; secret?: 1 }', { x: 1, secret: 1 }, { x: 1 }],
  ["{ x: 1 } | { y: 1; secret: 1 }", { x: 1, secret: 1 }, { x: 1 }],
  ["{ x: 1 } | { x: 1; y: 1 }", { x: 1, y: 1 }, { x: 1, y: 1 }],
  ["{ x: 1; d: { a: 1 } } | { y: 1; d: { a: 1; secret: 1 } }", { x: 1, d: { a: 1, secret: 1 } }, { x: 1, d: { a: 1 } }],
  ["{ d: { a: 1 } } | { d: { b: 1 } }", { d: { b: 1, z: 1 } }, { d: { b: 1 } }],
  ["{ x: 1; secret?: never }", { x: 1, secret: { key: 1 } }, { x: 1 }],
  ["Record<number, string>", { 1: "a", "-2.5": "b", secret: "s", "01": "s", "": "s" }, { 1: "a", "-2.5": "b" }],
  ["Record<`pub_${string}`, string>", { pub_a: "a", secret: "s", xpub_a: "s" }, { pub_a: "a" }],
  ["{ [key: `a${number}` | `b_${string}`]: 1 }", { a1: 1, ax: 1, b_: 1 }, { a1: 1, b_: 1 }],
])("a view of %s, given %j", (type, x, sent) => {
  const V = holding(type);
  expect(V.from({ x }).x).toStrictEqual(sent);
  expect(V.fromJSON({ x: sent }).x).toStrictEqual(sent);
});

test("a value that fits several members with no tag between them keeps the keys of each", () => {
  expect(holding(SHARED).from({ x: { t: "a", x: 1, y: 2, secret: "s" } }).x).toEqual({ t: "a", x: 1, y: 2 });
});

test("a tag that no member has is refused, with the field that held it", () => {
  const { V } = run({ "model.ts": `type U = ${SHARED}; @view("V", "x", "y") export class A { x?: U; y?: U }` });
  expect(() => V.from({ y: { t: "c", secret: "s" } })).toThrow("A.y holds a value that its type does not describe.");
});

test("a validated class beside an object whose keys are respelt stays whole", () => {
  const { In } = run({
    "model.ts": `@validated export class Money { cents!: number }
      @input("In", "x", { keys: "snake_case" }) export class A { x!: Money | { asText: string } }`,
  });
  expect(json(In.parse({ x: { cents: 1 } }).changes())).toEqual({ x: { cents: 1 } });
});

describe("a Map and a Set are nested by a role, as by a family", () => {
  const model = () =>
    run({
      "model.ts": `@view("CardView", "last4") @input("CardIn", "last4") export class Card { last4!: string; token = "t" }
        @view("V", "byId", "spare", { fromJSON: false }) @input("In", "byId", "spare") export class A {
          @nestedIn("V", CardView) @nestedIn("In", CardIn) byId!: Map<number, Card>;
          @nestedIn("V", CardView) @nestedIn("In", CardIn) spare!: ReadonlySet<Card> | null;
        }`,
    });
  const [card, sent] = [
    { last4: "1", token: "t" },
    { byId: { 7: { last4: "1" } }, spare: [{ last4: "1" }] },
  ];

  test("a view sends a record and an array", () => {
    expect(json(model().V.from({ byId: new Map([[7, card]]), spare: new Set([card]) }))).toEqual(sent);
  });

  test("an input takes those, and makes the containers again", () => {
    const { A, Card, In } = model();
    const input = In.parse(sent);
    expect(input.toPlain()).toEqual(sent);
    expect(input.changes()).toEqual({ byId: new Map([[7, { last4: "1" }]]), spare: new Set([{ last4: "1" }]) });
    expect(input.into(A).byId.get(7)).toStrictEqual(Object.assign(new Card(), card));
  });

  test("a Map whose keys JSON cannot hold is refused", () => {
    const text = `@view("CardView", "id") export class Card { id!: 1 }
      @view("V", "x") export class A { @nestedIn("V", CardView) x!: Map<Date, Card> }`;
    expect(errorOf({ "model.ts": text })).toContain("Map of strings or numbers");
  });
});

describe("cyclic data is a clear error in a view", () => {
  const CYCLIC = "Cyclic data cannot be converted: a value leads back to itself through";

  test("through a type that contains itself, after which the view still works", () => {
    const V = holding("Tree", "interface Tree { kids: Tree[] }");
    const x = { kids: [] };
    x.kids.push(x);
    expect(() => V.from({ x })).toThrow(`${CYCLIC} A.x.`);
    const deep = Array.from({ length: 200 }).reduce((kid) => ({ kids: [kid] }), { kids: [] });
    expect(V.from({ x: deep }).x).toEqual(deep);
  });

  test("through views in two files", () => {
    const { TeamView } = run({
      "model.ts": `import { Player, PlayerView } from "./player";
        @view("TeamView", "players") export class Team { @nestedIn("TeamView", () => PlayerView) players!: Player[] }`,
      "player.ts": `import { Team, TeamView } from "./model";
        @view("PlayerView", "team") export class Player { @nestedIn("PlayerView", () => TeamView) team!: Team }`,
    });
    const team = { players: [] };
    team.players.push({ team });
    expect(() => TeamView.from(team)).toThrow(CYCLIC);
  });
});

describe("a large type", () => {
  const times = (length, make) => Array.from({ length }, (_, at) => make(at));
  const expand = (...args) => vite({ types: false }).transform(withMarkers(source(...args)), "model.ts").code;
  // Babel would take most of a minute over these.
  const load = (...args) => {
    const module = {};
    new Function("module", transformSync(expand(...args), { loader: "ts", format: "cjs" }).code)(module);
    return module.exports.V;
  };
  const doubling = (depth, make) =>
    `${times(depth, (at) => make(`T${at}`, `T${at + 1}`)).join("\n")} type T${depth} = string;`;
  const asInterface = (name, next) => `interface ${name} { a?: ${next}; b?: ${next} }`;

  test.each([
    ["an interface", asInterface],
    ["a tuple", (name, next) => `type ${name} = [${next}, ${next}];`],
  ])("%s that is named twice is emitted once", (_name, make) => {
    const [at8, at16, at24] = [8, 16, 24].map((depth) => expand("T0", doubling(depth, make)).length);
    expect(at24 - at16).toBeLessThan((at16 - at8) * 1.2);
  });

  test("and its JSON Schema has it in each place", () => {
    const level = (inner) => ({ type: "object", properties: { a: inner, b: inner } });
    expect(load("T0", doubling(2, asInterface)).jsonSchema().properties.x).toEqual(level(level({ type: "string" })));
  });

  test.each([
    ["with a tag", (at) => `{ t: ${at}; v${at}: 1 }`, { t: 2999, v2999: 1 }],
    ["with none", (at) => `{ v${at}: 1; w: ${at === 0 ? "string" : "number"} }`, { v2999: 1, w: 1 }],
  ])(
    "a union of 3,000 members %s",
    (_name, member, x) => {
      const V = load(times(3000, member).join(" | "));
      expect([V.from({ x: { ...x, stray: 1 } }).x, V.fromJSON({ x }).x]).toEqual([x, x]);
    },
    60_000,
  );

  test("a union that contains itself and has no tag", () => {
    const V = load("J", "type J = { a: J } | { b: J[] } | { a: J; c: string } | null;");
    const x = { a: { b: [null, { a: null, c: "c" }] } };
    expect(V.from({ x: { ...x, z: 1 } }).x).toEqual(x);
  });

  test("one whose members combine in too many ways is refused at the field", () => {
    const steps = times(20, (at) => `type Q${at + 1} = { a?: Q${at + 2}; b?: Q${at + 2} };`).join("");
    expect(() => expand("Q0", `type Q0 = { a: Q0; b: Q0 } | { a: Q1 }; ${steps} type Q21 = { z: 1 };`)).toThrow(
      /model\.ts:\d+:3 - A\.x cannot be in V: .* in more than 2000 ways/,
    );
  });

  test.each(
    [
      `string${"[]".repeat(100_000)}`,
      `${"Array<".repeat(100_000)}string${">".repeat(100_000)}`,
      `${"{ a: ".repeat(100_000)}string${"}".repeat(100_000)}`,
    ].map((type) => [type.slice(0, 12), type]),
  )("%s, 100,000 deep, is refused at its line", (_name, type) => {
    const line =
      withMarkers(source(""))
        .split("\n")
        .findIndex((text) => text.includes("x!:")) + 1;
    expect(() => expand(type)).toThrow(new RegExp(`model\\.ts:${line}:\\d+ - .* the limit is 200 levels`));
  });
});
