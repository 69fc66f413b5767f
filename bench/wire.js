// What sentAs, with, oneOf and merging by key cost.
const assert = require("node:assert/strict");
const { compiled } = require("./compiled");
const { compare, report, time } = require("./measure");

const range = (count) => Array.from({ length: count }, (_, index) => index);

const MEMBER = `export class Money { constructor(readonly cents: number) {} text() { return (this.cents / 100).toFixed(2); } }
  export const money: Codec<Money, string> = { to: (amount) => amount.text(), from: (text) => new Money(Number(text) * 100) };
  @view("MemberView", "id", "name", "born", "owed") @view("Brief", "id", "name") export class Member {
    id!: number; name!: string; hash!: string; @rule({ sentAs: "day" }) born!: Date; @rule({ sentAs: money }) owed!: Money;
  }
  @view("PageView", "items", "next") export class Page<Item> { items!: Item[]; next!: string | null }`;

class Sent {
  constructor(id, name, born, owed) {
    this.id = id;
    this.name = name;
    this.born = born;
    this.owed = owed;
  }
}

class Short {
  constructor(id, name) {
    this.id = id;
    this.name = name;
  }
}

const memberByHand = (row) => new Sent(row.id, row.name, row.born.toISOString().slice(0, 10), row.owed.text());
const briefByHand = (row) => new Short(row.id, row.name);

/** Each side has a loop of its own, which V8 compiles for that one function, and keeps its results. */
function timer(convert, inputs, times) {
  const results = new Array(inputs.length);
  const loop = new Function(
    "convert",
    "inputs",
    "results",
    `/* ${Math.random()} */ for (let at = 0; at < inputs.length; at++) results[at] = convert(inputs[at]);`,
  );
  return () => time(() => range(times).forEach(() => loop(convert, inputs, results))) / times / inputs.length;
}

function race(what, ours, theirs, inputs, target, times = 40) {
  assert.equal(JSON.stringify(inputs.map((each) => ours(each))), JSON.stringify(inputs.map((each) => theirs(each))));
  report(
    what,
    compare(timer(ours, inputs, times), timer(theirs, inputs, times), { warmUp: 5, rounds: 21 }),
    "ns",
    target,
  );
}

function unionOf(count) {
  const member = (n) => `@input("In${n}", "kind", "size") export class Class${n} { kind!: "kind${n}"; size!: number }`;
  const { Union } = compiled(
    `${range(count).map(member).join("\n")} export const Union = oneOf(${range(count).map((n) => `In${n}`)});`,
  );
  const last = range(256).map((size) => JSON.parse(JSON.stringify({ kind: `kind${count - 1}`, size })));
  return timer(Union.parse, last, 200);
}

function mergeOf(OrderPatch, count) {
  const lines = range(count).map((id) => ({ id, qty: 7 }));
  const patch = OrderPatch.parse({ lines: lines.map(({ id }) => ({ id, qty: 2 })).reverse() });
  return () => time(() => assert.equal(patch.applyTo({ lines }).lines.length, count));
}

module.exports = function run() {
  const { Brief, MemberView, Money, PageView } = compiled(MEMBER);
  const rows = range(256).map((id) => ({
    id,
    name: `n${id}`,
    hash: "h",
    born: new Date(id * 864e5),
    owed: new Money(id),
  }));
  const pages = range(64).map((at) => ({ items: rows.slice(at, at + 20), next: `p${at}` }));
  race("a view with a day and a codec / by hand", MemberView.from, memberByHand, rows, 1.15);
  const pageByHand = ({ items, next }) => ({ items: items.map(memberByHand), next });
  race("a page of 20 of those / by hand", PageView.with(MemberView).from, pageByHand, pages, 1.15, 8);
  const briefsByHand = ({ items, next }) => ({ items: items.map(briefByHand), next });
  race("  a second page, of 2 plain fields", PageView.with(Brief).from, briefsByHand, pages, 1.15, 200);
  report(
    "oneOf, the last of 100 members / of 2",
    compare(unionOf(100), unionOf(2), { warmUp: 5, rounds: 21 }),
    "ns",
    1.15,
  );
  const { OrderPatch } = compiled(`@patch("LinePatch", "id", "qty") export class Line { id!: number; qty = 1 }
    @patch("OrderPatch", "lines") export class Order { @nestedIn("OrderPatch", LinePatch, { by: "id" }) lines!: Line[] }`);
  const [many, few] = [100_000, 10_000].map((count) => mergeOf(OrderPatch, count));
  report("merging 100,000 children by key / 10,000", compare(many, few, { warmUp: 2, rounds: 9 }), "ms");
};
