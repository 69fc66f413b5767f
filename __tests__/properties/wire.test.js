// Random models over two files, against the rules of sentAs, oneOf, with, merge and by, stated apart from the package.
const fc = require("fast-check");
const { run } = require("../imports/support");
const { json, ROUTES } = require("../support/compile");
const { firstErrorsOf, programOf } = require("../support/program");
const { compileSchema, TARGETS } = require("../validation/ajv");
const { runs } = require("./settings");
const { deepFreeze } = require("./validation/inputs");

const SHARED = `import { type Codec, rule, type Ruled, validated, view } from "boilermates.macro";
  export class Pair { constructor(readonly left: number, readonly right: number) {} sum() { return this.left + this.right; } }
  export const pair: Codec<Pair, string> = {
    to: ({ left, right }) => left + ":" + right,
    from: (text) => new Pair(Number(text.split(":")[0]), Number(text.split(":")[1])),
    rule: { pattern: /^\\d:\\d$/ },
  };
  export type Coded = Ruled<Pair, { sentAs: typeof pair }>;
  export type Day = Ruled<Date, { sentAs: "day" }>;
  export type Seconds = Ruled<Date, { sentAs: "epoch-s" }>;
  export type Digits = Ruled<bigint, { sentAs: "digits" }>;
  @validated export class Stored { @rule({ sentAs: pair }) basePair!: Pair }
  @view("PageView", "items") export class Page<Item> { items!: Item[] }`;

/** Each leaf's value for a digit: as it is declared, and as it is sent. */
const LEAVES = {
  string: (n) => [`s${n}`, `s${n}`],
  number: (n) => [n, n],
  Coded: (n) => [{ left: n, right: 1 }, `${n}:1`],
  Day: (n) => [new Date(Date.UTC(2030, 0, n + 1)), `2030-01-0${n + 1}`],
  Seconds: (n) => [new Date(n * 1000), n],
  Digits: (n) => [BigInt(n) - 3n, String(n - 3)],
};
const KEYS = { firstKey: "first_key", other: "other", lastOne: "last_one" };

function types(depth) {
  const leaf = fc.constantFrom(...Object.keys(LEAVES)).map((name) => ({ leaf: name }));
  if (depth === 0) return leaf;
  const inner = types(depth - 1);
  return fc.oneof(
    leaf,
    objects(depth),
    ...["array", "record", "nullable"].map((kind) => inner.map((each) => ({ [kind]: each }))),
  );
}

function objects(depth) {
  const property = fc.record({
    key: fc.constantFrom(...Object.keys(KEYS)),
    optional: fc.boolean(),
    type: types(depth - 1),
  });
  return fc.uniqueArray(property, { selector: ({ key }) => key, minLength: 1 }).map((properties) => ({ properties }));
}

function textOf({ leaf, array, record, nullable, properties }) {
  if (properties) {
    return `{ ${properties.map(({ key, optional, type }) => `${key}${optional ? "?" : ""}: ${textOf(type)}`).join("; ")} }`;
  }
  return (
    leaf ??
    (array ? `(${textOf(array)})[]` : record ? `Record<string, ${textOf(record)}>` : `${textOf(nullable)} | null`)
  );
}

function sourceOf({ plain, merged, isSnake, coerce }) {
  const keys = isSnake ? 'keys: "snake_case",' : "";
  const [takes, sends] = [`{ ${keys} coerce: ${coerce} }`, `{ ${keys} fromJSON: true }`];
  return `import { computed, input, nestedIn, oneOf, onlyIn, patch, rule, view } from "boilermates.macro";
    import { PageView, Stored, type Coded, type Day, type Digits, type Seconds } from "./shared.js";
    export type Leaves = Coded | Day | Digits | Seconds;
    @input("In", "kind", "basePair", "plain", "merged", ${takes}) @patch("Patch", "basePair", "plain", "merged", "id", ${takes})
    @view("View", "...In", ${sends})
    export class Item extends Stored { id!: number; kind!: "item"; plain!: ${textOf(plain)}; @rule({ merge: true }) merged!: ${textOf(merged)} }
    @input("OtherIn", "kind") @view("OtherView", "kind", { fromJSON: true }) @view("Seen", "kind")
    export class Other { kind!: "other"; @onlyIn("Seen") @computed((_: Other, me: number) => me) protected me!: number }
    @patch("ListPatch", "items") export class List { @nestedIn("ListPatch", Patch, { by: "id" }) items!: Item[] }
    export const Either = oneOf(OtherIn, In);
    export const EitherView = oneOf(OtherView, View);
    export const ItemPage = PageView.with(EitherView);
    export const SeenView = oneOf(Seen, View);`;
}

/** `[declared, sent]`. */
function valueOf(type, place) {
  const { leaf, array, record, nullable, properties } = type;
  const { next, spell } = place;
  const both = (make) => [0, 1].map(make);
  if (leaf) return LEAVES[leaf](next(9));
  if (nullable) return next(3) === 0 ? [null, null] : valueOf(nullable, place);
  if (array) {
    const items = Array.from({ length: next(3) }, () => valueOf(array, place));
    return both((side) => items.map((item) => item[side]));
  }
  const slots = record
    ? ["aKey", "b"].filter(() => next(2)).map((key) => [[key, key], valueOf(record, place)])
    : properties
        .filter(({ optional }) => !optional || next(2))
        .map((each) => [[each.key, spell(each.key)], valueOf(each.type, place)]);
  return both((side) => Object.fromEntries(slots.map(([keys, value]) => [keys[side], value[side]])));
}

/** A patch for a stored value, and what that has to become: `[declared result, sent]`. */
function mergeOf(type, stored, place) {
  const { record, nullable, properties } = type;
  if (nullable && place.next(4) > 0) return mergeOf(nullable, stored, place);
  if (!record && !properties) return nullable ? [null, null] : valueOf(type, place);
  const [result, sent] = [{ ...stored }, {}];
  for (const { key, optional, type: inner } of properties ??
    ["aKey", "c"].map((key) => ({ key, optional: true, type: record }))) {
    if ((optional || key in result) && place.next(3) === 0) continue;
    const [value, part] = optional && place.next(3) === 0 ? [null, null] : mergeOf(inner, result[key], place);
    sent[record ? key : place.spell(key)] = part;
    if (part === null && optional) delete result[key];
    else result[key] = value;
  }
  return [result, sent];
}

const models = fc.record({ plain: types(3), merged: objects(3), isSnake: fc.boolean(), coerce: fc.boolean() });

let sample;
beforeAll(() => {
  sample = fc.sample(models, runs(12)).map((model, at) => {
    const files = { "shared.ts": SHARED, "model.ts": sourceOf(model) };
    return { model, ...run(files, { route: ROUTES[at % ROUTES.length], imports: true }) };
  });
});

function forEachValue(check) {
  for (const { model, ...module } of sample) {
    const numbers = fc.sample(fc.noBias(fc.nat()), { ...runs(1), numRuns: 5000 }).values();
    const place = { next: (count) => numbers.next().value % count, spell: (key) => (model.isSnake ? KEYS[key] : key) };
    for (let count = 0; count < 15; count++) {
      const [base, plain, merged] = [{ leaf: "Coded" }, model.plain, model.merged].map((type) => valueOf(type, place));
      const declared = deepFreeze({ kind: "item", basePair: base[0], plain: plain[0], merged: merged[0] });
      const sent = {
        kind: "item",
        [model.isSnake ? "base_pair" : "basePair"]: base[1],
        plain: plain[1],
        merged: merged[1],
      };
      try {
        check(module, { declared, sent: deepFreeze(sent), model, place });
      } catch (error) {
        throw new Error(`${error.message}\n${sourceOf(model)}\non ${JSON.stringify(sent)}`, { cause: error });
      }
    }
  }
}

test("a view sends the wire's values, alone, in a union, for a viewer and on a page, and reads them back", () => {
  forEachValue(({ View, EitherView, ItemPage, SeenView, warnings }, { declared, sent, model }) => {
    const row = { ...declared, id: 1 };
    const views = [
      View.from(row),
      EitherView.from(row),
      SeenView.for(1).from(row),
      ItemPage.from({ items: [row] }).items[0],
    ];
    expect([json(views), warnings]).toEqual([Array(4).fill(sent), []]);
    expect(Object.keys(EitherView.select).sort()).toEqual(Object.keys(declared).sort());
    expect(json(ItemPage.fromJSON({ items: [sent] }))).toEqual({ items: [sent] });
    if (!model.isSnake) expect(ItemPage.decode({ items: [sent] })).toEqual({ items: [declared] });
  });
});

test("an input gives the declared values to changes, into and applyTo", () => {
  forEachValue(({ Either, In, Item }, { declared, sent }) => {
    for (const input of [In.parse(sent), Either.parse(sent)]) {
      const stored = { ...declared, id: 1 };
      expect([json(input), input.changes(), input.into(Item, { id: 1 }), input.applyTo({ id: 1 })]).toEqual([
        sent,
        declared,
        stored,
        stored,
      ]);
    }
  });
});

test("a merge, also of a child that is found by its key, gives what RFC 7396 does", () => {
  forEachValue(({ ListPatch, Patch }, { declared, model, place }) => {
    const [merged, sent] = mergeOf(model.merged, declared.merged, place);
    expect(Patch.parse({ merged: sent }).changes(declared)).toEqual({ merged });
    const patch = ListPatch.parse({ items: [{ id: 3 }, { id: 1, merged: sent }] });
    const stored = () => ({ items: [1, 2, 3].map((id) => ({ ...declared, id })) });
    const items = [
      { ...declared, id: 3 },
      { ...declared, id: 1, merged },
    ];
    expect([patch.changes(deepFreeze(stored())), patch.applyTo(stored())]).toEqual([{ items }, { items }]);
  });
});

test("what is sent fits each JSON Schema", () => {
  const validators = new Map();
  forEachValue(({ Either, ItemPage }, { sent }) => {
    const compiled = (Class) => TARGETS.map((target) => compileSchema(Class.jsonSchema({ target }), target));
    if (!validators.has(Either)) validators.set(Either, [Either, ItemPage].map(compiled));
    const [ofInput, ofPage] = validators.get(Either);
    for (const fits of ofInput) {
      expect([fits(sent), fits({ ...sent, basePair: "1:", base_pair: "1:" })]).toEqual([true, false]);
    }
    for (const fits of ofPage) expect(fits({ items: [sent] })).toBe(true);
  });
});

test("the companions type-check, and what is sent is of each variant's type", () => {
  const uses = new Map();
  forEachValue(({ folder }, { sent, model, declared, place }) => {
    const patch = JSON.stringify(mergeOf(model.merged, declared.merged, place)[1]);
    const text = `({ ...${JSON.stringify(sent)}, kind: "item" as const })`;
    uses.set(folder, `${uses.get(folder) ?? ""} takes(${text}, ${text}, ${text}, ${patch});`);
  });
  const [{ folder }] = sample;
  for (const [at, each] of sample.entries()) {
    const head = 'declare function takes(a: View.Plain, b: In.Plain, c: In.Input, d: Patch["merged"]): void;';
    folder.write({ [`model${at || ""}.ts`]: `${sourceOf(each.model)} ${head} ${uses.get(each.folder)}` });
  }
  expect(folder.linkPackage().cli("generate")).toMatchObject({ status: 0, stderr: "" });
  expect(firstErrorsOf(programOf(folder))).toEqual([]);
});
