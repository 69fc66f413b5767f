// Each case has generated and hand-written code with the same class names, and the call to time on each side.
const { keys, ORDER, wideModel } = require("./models");
const { ENTITY_CASES } = require("./entity-cases");

const positional = (name, fields, members = "") =>
  `export class ${name} { constructor(${fields}) { ${fields.map((key) => `this.${key} = ${key};`).join(" ")} }
    static of(init) { return new ${name}(${fields.map((key) => `init.${key}`)}); } ${members} }`;

const copyOf = (name, fields, source, ...extra) =>
  `new ${name}(${[...fields.map((key) => `${source}.${key}`), ...extra]})`;

const SHARED = ["userId", "amount", "address", "comments", "shippingRequired", "id", "status"];

const order = {
  generated: ORDER,
  hand:
    positional(
      "Order",
      [...SHARED, "assignedEmployeeId"],
      `intoOrderResponse(code) { return ${copyOf("OrderResponse", SHARED, "this", "code")}; }`,
    ) +
    positional(
      "OrderResponse",
      [...SHARED, "responseCode"],
      `static from(order) { return ${copyOf("OrderResponse", SHARED, "order", 200)}; }`,
    ),
  input: ({ Order }, n) =>
    Order.of({
      userId: n,
      amount: 2,
      address: `${n} Main St`,
      comments: "c",
      shippingRequired: true,
      id: `o-${n}`,
      status: "shipped",
      assignedEmployeeId: 1,
    }),
};

const wideData = (fields, n) =>
  JSON.parse(JSON.stringify({ ...Object.fromEntries(fields.map((key, index) => [key, n + index])), secret: "s" }));

function wide(count) {
  const fields = keys(count);
  const data = (n) => wideData(fields, n);
  const base = {
    generated: wideModel(count),
    hand:
      positional("Entity", [...fields, "secret"], `intoResponse() { return ${copyOf("Response", fields, "this")}; }`) +
      positional("Response", fields, `static from(entity) { return ${copyOf("Response", fields, "entity")}; }`),
    input: ({ Entity }, n) => Entity.of(data(n)),
  };
  return {
    [`intoY, ${count} fields`]: { ...base, call: "input.intoResponse()", target: 1.1 },
    [`from, ${count} fields`]: { ...base, call: "Response.from(input)", target: 1.25 },
    [`of, ${count} fields`]: { ...base, input: (_classes, n) => data(n), call: "Response.of(input)", target: 1.25 },
  };
}

const nested = {
  generated: `import { boilermates, nestedIn, onlyInSelf } from "boilermates.macro";
    @boilermates("PlayerView") export class Player { id!: number; name!: string; goals!: number; @onlyInSelf salary!: number; }
    @boilermates("TeamView") export class Team {
      name!: string;
      @nestedIn("TeamView", PlayerView) captain!: Player;
      @nestedIn("TeamView", PlayerView) players!: Player[];
    }`,
  hand:
    positional("Player", ["id", "name", "goals", "salary"]) +
    positional("Team", ["name", "captain", "players"]) +
    positional(
      "PlayerView",
      ["id", "name", "goals"],
      "static from(p) { return new PlayerView(p.id, p.name, p.goals); }",
    ) +
    positional(
      "TeamView",
      ["name", "captain", "players"],
      "static from(t) { return new TeamView(t.name, PlayerView.from(t.captain), t.players.map(PlayerView.from)); }",
    ),
  input({ Team, Player }, n) {
    const players = [1, 2, 3, 4, 5].map((id) => Player.of({ id, name: `p${id}`, goals: n, salary: 1 }));
    return Team.of({ name: `t${n}`, captain: players[0], players });
  },
  call: "TeamView.from(input)",
  target: 1.25,
};

const patch = {
  generated: `import { boilermates, partial } from "boilermates.macro";
    @boilermates("Patch") @partial("Patch") export class Entity { ${keys(8)
      .map((key) => `${key}!: number;`)
      .join(" ")} }`,
  hand: `${positional("Entity", keys(8))}
    ${positional(
      "Patch",
      keys(8),
      `applyTo(target) { ${keys(8)
        .map((key) => `if (this.${key} !== undefined) target.${key} = this.${key};`)
        .join(" ")} return target; }`,
    )}`,
  input: ({ Entity, Patch }, n) => ({
    patch: Patch.of({ field1: n, field4: n, field6: n }),
    entity: Entity.of(Object.fromEntries(keys(8).map((key) => [key, 0]))),
  }),
  call: "input.patch.applyTo(input.entity)",
  target: 1.25,
};

const plainRow = {
  generated: wideModel(8).replace('"Response"', "$&, { structural: true }"),
  hand: positional("Response", keys(8), `static from(row) { return ${copyOf("Response", keys(8), "row")}; }`),
  input: (_classes, n) => wideData(keys(8), n),
  call: "Response.from(input)",
  target: 1.25,
};

const toPlainOf = (fields) => `toPlain() { return { ${fields.map((key) => `${key}: this.${key}`)} }; }`;

const toPlain = {
  generated: wideModel(8),
  hand: positional("Response", keys(8), toPlainOf(keys(8))),
  input: ({ Response }, n) => Response.of(wideData(keys(8), n)),
  call: "input.toPlain()",
  target: 1.25,
};

const nestedToPlain = {
  ...nested,
  hand: nested.hand
    .replace("static from(p)", `${toPlainOf(["id", "name", "goals"])} $&`)
    .replace(
      "static from(t)",
      "toPlain() { return { name: this.name, captain: this.captain.toPlain(), players: this.players.map((p) => p.toPlain()) }; } $&",
    ),
  input: (classes, n) => classes.TeamView.from(nested.input(classes, n)),
  call: "input.toPlain()",
};

// A variant has no key for an absent optional field. Code written by hand pays for that with a branch too.
const omitsAbsent = order.hand.replaceAll("this.comments = comments;", "if (comments !== undefined) $&");

const CASES = {
  "intoY, Order": { ...order, call: "input.intoOrderResponse(200)", target: 1.1 },
  "from, Order": { ...order, call: "OrderResponse.from(input)", target: 1.25 },
  "intoY, Order, both omit absent keys": {
    ...order,
    hand: omitsAbsent,
    call: "input.intoOrderResponse(200)",
    target: 1.1,
  },
  "from, Order, both omit absent keys": {
    ...order,
    hand: omitsAbsent,
    call: "OrderResponse.from(input)",
    target: 1.25,
  },
  "from, Order, comments absent in half": {
    ...order,
    input: (classes, n) => classes.Order.of({ ...order.input(classes, n), comments: n % 2 ? "c" : undefined }),
    call: "OrderResponse.from(input)",
  },
  "from, Order, with a class decorator": {
    ...order,
    generated: `import { attrFor } from "boilermates.macro"; const tag = () => {};
      ${ORDER.replace("export class", '@attrFor("OrderResponse", tag) $&')}`,
    hand: `const tag = () => {}; ${order.hand.replace("export class OrderResponse", "@tag $&")}`,
    call: "OrderResponse.from(input)",
  },
  ...wide(8),
  ...wide(50),
  "from, nested (a team of 5)": nested,
  "applyTo, 3 of 8 fields": patch,
  "from, a plain row of 8 fields": plainRow,
  "toPlain, 8 fields": toPlain,
  "toPlain, nested (a team of 5)": nestedToPlain,
  ...ENTITY_CASES,
};

module.exports = { CASES, order, SHARED };
