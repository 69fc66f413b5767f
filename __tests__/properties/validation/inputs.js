// JSON for a random model: of the right shape on the whole, with a slip here and there.
const fc = require("fast-check");
const { KEYS } = require("./models");

const DATES = ["2024-02-29", "2023-02-29", "2024-05-01T10:00:00Z", "2024-05-01t10:00:00.5+02:00", "2024-05-01T10:00"];
const FORMATTED = {
  "web-email": ["a@b.org", "a@b.org", "a@b", '"a"@b.org'],
  "web-url": ["https://example.org/Köln?a[]=1", "HTTP://a", "ftp://a.b", "https://a b"],
  email: ["a@b.org", "a@b", "a@@b.org"],
  uuid: ["123e4567-e89b-12d3-a456-426614174000", "123e4567"],
  uri: ["https://example.org/a?b#c", "/a"],
  date: DATES,
  "date-time": DATES,
  time: ["10:00:00Z", "23:59:59.5-01:00", "24:00:00Z", "10:00:00"],
  ipv4: ["10.0.0.1", "10.0.0.256"],
  ipv6: ["::1", "a::10.0.0.1", "1::2::3"],
};
const POOLS = {
  string: ["", "a", "ab", "AB", "abc", "😀", "a😀", "😀😀😀", "7", "1", "on", "a-b"],
  number: [0, 1, 2, 7, -1, -1.5, 0.5, 2 ** 53 - 1, 2 ** 53, -(2 ** 53)],
  boolean: [true, false],
  bigint: ["7", "007", "-90071992547409931", 7, "1.0"],
  Date: DATES,
  null: [null],
  undefined: [undefined],
  unknown: [null, "a", [1, {}], { a: [] }],
  Id: ["id-1", "id--1.5", "id-1", "id-", "id-a"],
  Pair: ["a-b", "-a", "a-b", "a-c"],
  Short: ["a", "😀😀", "ab", ""],
  Even: [2, -4, 0, 1],
  Few: [[], [1], [0], [-1], [1, 2]],
  Level: [0, 1, 1, "Low"],
  Colour: ["red", "red", "Red"],
};
const ANYTHING = [...Object.values(POOLS).flat(), [], {}, [[]], { length: 0 }];
const STRAY_KEYS = [...KEYS, "__proto__", "constructor", "1", "-1.5", "01"];
const MAX_DEPTH = 4;

/** `choices` stands in for chance, so that fast-check can repeat and shrink a case. */
function inputFrom(model, choices) {
  let used = 0;
  const below = (count) => choices[used++ % choices.length] % count;
  const pick = (list) => list[below(list.length)];
  const some = (depth, make) => Array.from({ length: depth > MAX_DEPTH ? 0 : below(3) }, make);
  const valueOf = (type, depth, rules = []) => {
    if (below(25) === 1 || depth > 2 * MAX_DEPTH) return pick(ANYTHING);
    const packing = /split|json/.exec(rules)?.[0];
    if (packing && below(2) === 1) {
      const value = valueOf(type, depth);
      return packing === "split" && Array.isArray(value)
        ? value.map((each) => JSON.stringify(each)?.replaceAll('"', "")).join("-")
        : JSON.stringify(value);
    }
    const inner = (each, itsRules) => valueOf(each, depth + 1, itsRules);
    switch (type.kind) {
      case "simple":
        return pick(FORMATTED[/format: "(.*?)"/.exec(rules)?.[1]] ?? POOLS[type.name]);
      case "literal":
        return type.text === "7n" ? pick(["7", 7, "07"]) : JSON.parse(type.text);
      case "named":
        return valueOf(model[type.name], depth);
      case "union":
        return valueOf(pick(type.members), depth, rules);
      case "array":
        return some(depth, () => inner(type.element, packing ? [] : rules));
      case "record":
        return Object.fromEntries(
          some(depth, () => [
            pick({ number: ["0", "1000", "-1.5", "01"], Id: POOLS.Id }[type.key] ?? STRAY_KEYS),
            inner(type.element),
          ]),
        );
      case "tuple": {
        const more = some(depth, (_, at) => (at === 0 && type.optional) || type.rest || (below(3) ? [] : type));
        return [...type.elements, ...more.flat()].map((each) => inner(each));
      }
      default: {
        const given = type.entries.filter(({ optional }) =>
          optional ? depth < MAX_DEPTH && below(3) : below(25) !== 1,
        );
        const stray = below(10) === 1 ? [[pick(STRAY_KEYS), pick(ANYTHING)]] : [];
        return Object.fromEntries([...given.map((each) => [each.key, inner(each.type, each.rules)]), ...stray]);
      }
    }
  };
  return JSON.parse(JSON.stringify(valueOf(model.Root, 0)) ?? "null");
}

const choices = fc.noBias(fc.array(fc.nat(9999), { minLength: 41, maxLength: 41 }));

const inputsFor = (model) => choices.map((list) => inputFrom(model, list));

/** As `JSON.stringify` gives it to a program that writes a bigint as digits. */
const toJson = (value) =>
  JSON.parse(JSON.stringify(value, (_key, each) => (typeof each === "bigint" ? String(each) : each)));

function deepFreeze(value) {
  if (typeof value === "object" && value !== null) Object.values(Object.freeze(value)).forEach(deepFreeze);
  return value;
}

module.exports = { deepFreeze, inputsFor, toJson };
