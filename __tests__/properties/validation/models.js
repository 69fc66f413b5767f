// Random validated classes, as data and as source. Each file has two aliases and two classes, which may hold each other.
const fc = require("fast-check");

const KEYS = ["a", "b", "c", "kind", "input", "issues", "x-y", "0", "length"];
const INHERITED_KEYS = ["constructor", "toString"];
const FORMATS = ["web-email", "web-url", "email", "uuid", "uri", "date", "date-time", "time", "ipv4", "ipv6"];
const LITERALS = ['"a"', '"b"', '""', "1", "-1.5", "0", "true", "false", "7n"];
const SIMPLE = ["string", "number", "boolean", "bigint", "Date", "null", "undefined", "unknown", "Level", "Colour"];

/** Types that narrow a string, a number or an array. */
const NARROWED = {
  Id: "`id-${number}`",
  Pair: '`${string}-${"a" | "b"}`',
  Short: "Ruled<string, { minLength: 1; maxLength: 2 }>",
  Even: 'Ruled<number, { type: "integer"; multipleOf: 2 }>',
  Few: "Ruled<number[], { maxItems: 1; minimum: 0 }>",
};
SIMPLE.push(...Object.keys(NARROWED));

/** Other ways to write a type, for any type and for some sorts. Each must be read as the plain way is. */
const SPELLINGS = {
  any: [
    (text) => `{ it: ${text} }["it"]`,
    (text) => `[${text}][0]`,
    (text) => `Space.Same<${text}>`,
    (text) => `(${text})[][number]`,
  ],
  leaf: [
    (text) => `NonNullable<${text} | null>`,
    (text) => `Exclude<${text} | Date[], Date[]>`,
    (text) => `Extract<${text} | null, ${text}>`,
  ],
  object: [(text) => `Mapped<${text}>`, (text) => `Space.Same<Mapped<${text}>>`],
  brand: [(text) => `(${text} & { readonly brand: "b" })`],
};

const simple = (name) => ({ kind: "simple", name });
const union = (members) => ({ kind: "union", members });
const literal = (text) => ({ kind: "literal", text });
const array = (element) => ({ kind: "array", element });

function spellingsOf({ kind, name }, brands) {
  const isScalar = name === "string" || name === "number";
  return [
    ...SPELLINGS.any,
    ...(isScalar || name === "boolean" || kind === "literal" ? SPELLINGS.leaf : []),
    ...(kind === "object" ? SPELLINGS.object : []),
    ...(isScalar && brands ? SPELLINGS.brand : []),
  ];
}

function typesWith(keys, brands) {
  const respelt = (types) =>
    fc.tuple(types, fc.noBias(fc.nat(23))).map(([type, at]) => ({ ...type, spell: spellingsOf(type, brands)[at] }));
  const named = fc.constantFrom("T0", "T1", "Part").map((name) => ({ kind: "named", name }));
  const leaf = fc.oneof(
    { weight: 3, arbitrary: fc.constantFrom(...SIMPLE, "string", "number", "boolean").map(simple) },
    fc.constantFrom(...LITERALS).map(literal),
  );
  const object = (inner) =>
    fc
      .uniqueArray(fc.record({ key: fc.constantFrom(...keys), type: inner, optional: fc.boolean() }), {
        selector: ({ key }) => key,
        minLength: 1,
        maxLength: 3,
      })
      .map((entries) => ({ kind: "object", entries }));
  const withTag = ([{ entries }, optional], at) => ({
    kind: "object",
    entries: [
      { key: "kind", type: literal(LITERALS[at * 2]), optional },
      ...entries.filter(({ key }) => key !== "kind"),
    ],
  });
  const withTwoTags = ({ entries }, at) => ({
    kind: "object",
    entries: [
      { key: "kind", type: literal(LITERALS[at >> 1]) },
      { key: "version", type: literal(String(at % 2)) },
      ...entries.filter(({ key }) => key !== "kind"),
    ],
  });
  const container = (inner) =>
    fc.oneof(
      inner.map(array),
      object(inner),
      fc.record({
        kind: fc.constant("record"),
        key: fc.constantFrom("string", "string", "number", "Id"),
        element: inner,
      }),
      fc.record({
        kind: fc.constant("tuple"),
        elements: fc.array(inner, { maxLength: 2 }),
        optional: fc.option(inner, { freq: 2 }),
        rest: fc.option(leaf, { freq: 2 }),
      }),
      fc
        .array(fc.tuple(object(inner), fc.constantFrom(false, false, false, true)), { minLength: 2, maxLength: 3 })
        .map((members) => union(members.map(withTag))),
      fc.array(object(inner), { minLength: 3, maxLength: 4 }).map((members) => union(members.map(withTwoTags))),
    );
  const orUnion = (one) => fc.oneof(one, fc.array(one, { minLength: 2, maxLength: 3 }).map(union));
  const inner = orUnion(fc.oneof({ weight: 3, arbitrary: leaf }, named));
  const middle = orUnion(fc.oneof(leaf, leaf, named, container(inner)));
  // TypeScript lets an alias name itself only inside a container.
  return {
    alias: orUnion(fc.oneof(leaf, container(inner), container(inner))),
    any: orUnion(respelt(fc.oneof(middle, container(respelt(middle))))),
  };
}

const rulesFrom = (choices) => fc.array(fc.constantFrom(...choices), { minLength: 1, maxLength: 2 });
const around = (type) =>
  fc.constantFrom(
    type,
    type,
    union([type, simple("null")]),
    union([type, simple("boolean")]),
    array(type),
    union([type, array(type)]),
  );

const STRING_RULES = [
  ...["minLength: 1", "minLength: 2", "maxLength: 2", 'enum: ["a", "ab", "a"]'],
  ...["/^a/g", "/^[a-b]+$/i", "/\\@|[\\d-.]/"].map((pattern) => `pattern: ${pattern}`),
  ...FORMATS.map((format) => `format: "${format}"`),
];
const NUMBER_RULES = [
  ...["minimum: 0", "minimum: -1e20", "maximum: LIMIT", "enum: Level", "multipleOf: 2", "multipleOf: 0.5"],
  ...["exclusiveMinimum: 0", "exclusiveMaximum: 7", "exclusiveMaximum: 1e20"],
];
const ARRAY_RULES = ["minItems: 1", "maxItems: 1", "maxItems: LIMIT", "uniqueItems: true"];
const INTEGER = 'type: "integer"';

const ruled = fc.oneof(
  fc.record({ type: around(simple("string")), rules: rulesFrom(STRING_RULES) }),
  fc.record({ type: around(simple("number")), rules: rulesFrom(NUMBER_RULES) }),
  fc.record({ type: around(simple("number")), rules: rulesFrom(NUMBER_RULES).map((rules) => [INTEGER, ...rules]) }),
  fc.record({
    type: fc.constantFrom(
      array(simple("number")),
      union([array(simple("Date")), simple("null")]),
      array(simple("unknown")),
    ),
    rules: rulesFrom(ARRAY_RULES),
  }),
);

/** Rules that JSON Schema cannot say. `beyond-schemas.js` states them again, for the fields of `Root`. */
const UNSAID = [
  [simple("string"), 'case: "lower"', "pattern: /^[a-b]+$/"],
  [array(simple("string")), 'case: "upper"', "uniqueItems: true"],
  [array(simple("string")), 'split: "-"', "maxItems: 1"],
  [union([array(simple("number")), simple("null")]), 'split: "-"', "minimum: 1"],
  [array(simple("number")), "json: true", "minItems: 1"],
  [{ kind: "record", key: "string", element: simple("boolean") }, "json: true"],
  [array(simple("number")), "testAll: (all: number[]) => all.length !== 1"],
  [simple("number"), INTEGER, "minimum: 1", "transform: (n: number) => -n / 2"],
].map(([type, ...rules]) => ({ type, rules }));

/** A model for each rule and each plain type alone, so that a small sample leaves none out. They share one class. */
function catalogue() {
  const [text, number] = [simple("string"), simple("number")];
  const tuple = (optional, rest) => ({ kind: "tuple", elements: [text], optional, rest });
  const types = [
    ...SIMPLE.map(simple),
    ...LITERALS.map(literal),
    ...[tuple(), tuple(number), tuple(undefined, number), { kind: "record", key: "number", element: text }],
    { kind: "record", key: "Id", element: text },
    ...[text, literal("1"), { kind: "object", entries: [{ key: "a", type: text, optional: true }] }].flatMap((type) =>
      spellingsOf(type, true).map((spell) => ({ ...type, spell })),
    ),
  ];
  const fields = [
    ...STRING_RULES.map((rule) => [text, rule]),
    ...NUMBER_RULES.flatMap((rule) => [
      [number, rule],
      [number, rule, INTEGER],
    ]),
    ...ARRAY_RULES.map((rule) => [array(number), rule]),
    [array(simple("unknown")), "uniqueItems: true"],
    ...UNSAID.map(({ type, rules }) => [type, ...rules]),
    ...types.flatMap((type) => [[type], [union([type, simple("null")])]]),
  ];
  const entries = fields.map(([type, ...rules], at) => ({ key: `f${at}`, type, rules, optional: true }));
  const object = (some) => ({ kind: "object", entries: some });
  const whole = { T0: text, T1: text, Part: object([]), Root: object(entries), options: "" };
  return { whole, parts: entries.map((entry) => ({ ...whole, Root: object([entry]) })) };
}

const DEFAULTS = { string: '"default"', number: "-2", boolean: "true", Level: "Level.Low" };

/** `inheritedKeys` adds keys that every object seems to have, which TypeScript cannot tell from given ones. No literal has a brand's type. */
function models({ inheritedKeys = true, brands = true, options = ["", '{ unknownKeys: "reject" }'] } = {}) {
  const types = typesWith(inheritedKeys ? [...KEYS, ...INHERITED_KEYS] : KEYS, brands);
  const typed = fc.oneof(ruled, fc.record({ type: types.any, rules: fc.constant([]) }));
  const field = (choices) =>
    fc
      .tuple(fc.constantFrom("a", "b", "kind", "depth", "result"), choices, fc.constantFrom("!", "?", "="))
      .map(([key, { type, rules }, mode]) => {
        const initial = mode === "=" ? DEFAULTS[type.name] : undefined;
        return { key, type, rules, initial, optional: mode !== "!" };
      });
  const fields = (choices, maxLength) =>
    fc.uniqueArray(field(choices), { selector: ({ key }) => key, minLength: 1, maxLength });
  const asObject = (entries) => ({ kind: "object", entries });
  return fc.record({
    T0: types.alias,
    T1: types.alias,
    Part: fields(typed, 2).map(asObject),
    Root: fields(fc.oneof({ weight: 5, arbitrary: typed }, fc.constantFrom(...UNSAID)), 3).map(asObject),
    options: fc.constantFrom(...options),
  });
}

const textOf = (type) => (type.spell ?? String)(plainTextOf(type));

function plainTextOf(type) {
  switch (type.kind) {
    case "literal":
      return type.text;
    case "union":
      return type.members.map(textOf).join(" | ");
    case "array":
      return `(${textOf(type.element)})[]`;
    case "record":
      return `{ [key: ${type.key}]: ${textOf(type.element)} }`;
    case "tuple": {
      const { elements, optional, rest } = type;
      const ends = [optional && `(${textOf(optional)})?`, rest && `...(${textOf(rest)})[]`].filter(Boolean);
      return `[${[...elements.map(textOf), ...ends].join(", ")}]`;
    }
    case "object":
      return `{ ${type.entries.map((each) => `"${each.key}"${each.optional ? "?" : ""}: ${textOf(each.type)}`).join("; ")} }`;
    default:
      return type.name;
  }
}

function sourceOf(model) {
  const fieldText = ({ key, type, rules, initial, optional }) =>
    `  ${rules.map((rule) => `@rule({ ${rule} }) `).join("")}${key}${initial ? "" : optional ? "?" : "!"}: ${textOf(type)}${initial ? ` = ${initial}` : ""};`;
  const classText = (name) =>
    `@validated(${model.options}) export class ${name} {\n${model[name].entries.map(fieldText).join("\n")}\n}`;
  return `import { rule, type Ruled, validated } from "boilermates.macro";
const LIMIT = 2;
export enum Level { Low, High }
export enum Colour { Red = "red" }
${Object.entries(NARROWED)
  .map(([name, text]) => `type ${name} = ${text};`)
  .join("\n")}
type Mapped<T> = { [K in keyof T]: T[K] };
namespace Space { export type Same<T> = T; }
type T0 = ${textOf(model.T0)};
type T1 = ${textOf(model.T1)};
${classText("Part")}
${classText("Root")}`;
}

/** The same model, with each type written in the plain way. */
const plainly = (model) => JSON.parse(JSON.stringify(model));

module.exports = { catalogue, KEYS, models, plainly, sourceOf };
