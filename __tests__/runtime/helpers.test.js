// The helpers whose sums are easy to get wrong, each against a slow and plain statement of it.
const { isDeepStrictEqual } = require("node:util");
const fc = require("fast-check");
const { WEB_MAILBOX_SYNTAX } = require("../../dist/runtime/constants");
const { passesInPatch } = require("../../dist/runtime/parsers/class-tests");
const { isEmail, isWebEmail, isWebUrl } = require("../../dist/runtime/parsers/formats");
const { hasAtLeast, hasAtMost } = require("../../dist/runtime/parsers/lengths");
const { isMultipleOf } = require("../../dist/runtime/parsers/multiples");
const { splitEach } = require("../../dist/runtime/parsers/packed-text");
const { areUnique } = require("../../dist/runtime/parsers/uniqueness");
const { runs } = require("../properties/settings");

const holds = (...args) => fc.assert(fc.property(...args), runs(3000));
const textOf = (...parts) => fc.array(fc.constantFrom(...parts), { maxLength: 7 }).map((list) => list.join(""));

test("isMultipleOf agrees with whole numbers, wherever the decimal point is put", () => {
  const digits = (max) => fc.bigInt(1n, max);
  holds(
    digits(10n ** 7n),
    digits(10n ** 7n),
    fc.constantFrom(0n, 0n, 1n),
    fc.integer({ min: -30, max: 30 }),
    (step, times, off, power) => {
      const value = step * times + off;
      return isMultipleOf(Number(`-${value}e${power}`), Number(`${step}e${power}`)) === (value % step === 0n);
    },
  );
  expect([0, -1, NaN, Infinity, undefined].filter((step) => isMultipleOf(0, step))).toEqual([]);
});

test("areUnique agrees with comparing every pair", () => {
  const { value } = fc.letrec((tie) => ({
    value: fc.oneof(
      { maxDepth: 3 },
      fc.constantFrom(0, 1, "0", "", "[", null, true),
      fc.array(tie("value"), { maxLength: 2 }),
      fc.dictionary(fc.constantFrom("a", "b", "0"), tie("value"), { maxKeys: 2, noNullPrototype: true }),
    ),
  }));
  const isFirst = (item, at, items) => items.findIndex((other) => isDeepStrictEqual(item, other)) === at;
  holds(fc.array(value, { maxLength: 5 }), (items) => areUnique(items) === items.every(isFirst));
});

test("areUnique ends on a cycle, skips undefined, and tells other objects apart by identity", () => {
  const cycle = (n) => ((self) => Object.assign(self, { self }))({ n });
  const file = new File([], "a");
  const lists = [
    [cycle(1), cycle(2)],
    [{ a: undefined }, {}],
    [file, new File([], "a")],
    [file, file],
  ];
  expect(lists.map(areUnique)).toEqual([true, false, true, false]);
});

test("a length is counted in code points", () => {
  holds(textOf("a", "😀", "\ud83d"), fc.nat(8), (text, count) => {
    const { length } = [...text];
    return hasAtLeast(text, count) === length >= count && hasAtMost(text, count) === length <= count;
  });
});

test("web-email is email with the pattern that its JSON Schema adds", () => {
  const side = textOf("a", "a", "a", ".", "-", '"', "[10.0.0.1]", "@");
  holds(side, side, (local, domain) => {
    const text = `${local}@${domain}`;
    return isWebEmail(text) === (isEmail(text) && WEB_MAILBOX_SYNTAX.test(text));
  });
});

test("URL takes every web-url, with a web scheme", () => {
  holds(
    fc.constantFrom("http://", "https:/", "data://"),
    textOf("a", "ö", ".", ":", "9", "/", "\\", "@", "[", "%", "\t"),
    (start, rest) =>
      !isWebUrl(start + rest) || (/^https?:$/.test(new URL(start + rest).protocol) && !rest.includes("\t")),
  );
});

test("splitEach keeps a list that it need not cut, and refuses to cut at nothing", () => {
  const whole = ["a", 1];
  expect(splitEach(whole, ",")).toBe(whole);
  expect(splitEach(["a,b", "", ["c,d"]], ",")).toEqual(["a", "b", ["c,d"]]);
  expect(() => splitEach(["a"], undefined)).toThrow("split needs a separator.");
});

test("a test that is watched still reaches private state, and still throws for a reason of its own", () => {
  class Patch {
    #isOpen = false;
    isOpen() {
      return this.#isOpen;
    }
  }
  const verdict = (test) => passesInPatch(test, new Patch(), ["end"]);
  expect([(patch) => patch.isOpen(), (patch) => patch.constructor === Patch].map(verdict)).toEqual([false, true]);
  expect(verdict((patch) => patch.end.getTime() > 0)).toBe(true);
  expect(() => verdict((patch) => patch.note.length > 0)).toThrow("length");
});
