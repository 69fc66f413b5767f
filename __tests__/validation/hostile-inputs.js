// Run by limits.test.js in a process of its own: node hostile-inputs.js <compiled module> <group>. It prints each case's issues.
const classes = require(process.argv[2]);

const MEGABYTE = 2 ** 20;
const nested = (levels, open, middle, close) => JSON.parse(open.repeat(levels) + middle + close.repeat(levels));
const chain = (levels, end = "{}") => nested(levels, '{"next":', end, "}");
const lists = (levels) => nested(levels, "[", "", "]");
const many = (count, make) => Array.from({ length: count }, (_, at) => make(at));
const form = (fields) => new URLSearchParams(fields);

/** A megabyte of each unit, after each start, and with an end that spoils it. */
function* longTexts() {
  for (const start of [
    "",
    "a:",
    "a://",
    "a://[",
    "http://",
    "http://a/",
    "a@",
    '"',
    "10:00:00.",
    "2024-01-01T10:00:00.",
  ]) {
    for (const unit of ["a", "1", "a.", "1.", "a-", ":", "@", "/", "?", "%1", " ", "\\\\", "😀"]) {
      yield `${start}${unit.repeat(MEGABYTE / unit.length)}\n^`;
    }
  }
}

const GROUPS = {
  *depth({ Chain, Holder, Ping, Form }) {
    yield ["class", Chain, chain(100_000)];
    yield ["classes of two files", Ping, chain(100_000)];
    for (const key of ["free", "json", "foreign", "untagged"]) yield [key, Holder, { bad: 1, [key]: chain(100_000) }];
    for (const key of ["free", "json", "foreign", "lists"]) {
      yield [`${key}, in arrays`, Holder, { [key]: lists(100_000) }];
    }
    yield ["tagged", Holder, { tagged: nested(100_000, '{"kind":"a","next":', "1", "}") }];
    yield ["JSON where text is read", Form, chain(100_000)];
    yield ["form name", Form, form([[`${"next.".repeat(100_000)}n`, "1"]])];
    const cycle = {};
    yield ["cycle", Chain, Object.assign(cycle, { next: cycle, other: cycle })];
  },

  *width({ Holder, Strict, Form }) {
    yield ["array", Holder, { numbers: many(1e6, String) }];
    yield ["objects", Holder, { chains: many(1e6, () => null) }];
    yield ["arrays in arrays", Holder, { lists: many(1000, () => many(1000, String)) }];
    yield ["record", Holder, { records: [Object.fromEntries(many(2e5, (at) => [`k${at}`, ""]))] }];
    yield ["unknown keys", Strict, Object.fromEntries(many(2e5, (at) => [`k${at}`, 1]))];
    yield ["form", Form, form("numbers=x&".repeat(5e5))];
  },

  *unions({ Holder, Choice, FormChoice, Packed }) {
    yield ["untagged, valid", Holder, { untagged: chain(120) }];
    yield ["untagged, invalid", Holder, { untagged: chain(120, "1") }];
    yield ["schemas, valid", Choice, chain(120)];
    yield ["schemas, invalid", Choice, chain(120, "1")];
    yield ["schemas that read text", FormChoice, chain(120, '{"n":"1","ids":"1,2"}')];
    const escape = (text) => text.replaceAll("\\", "\\u005c").replaceAll('"', "\\u0022");
    yield [
      "JSON within JSON",
      Packed,
      { next: many(60, String).reduce((inner) => `{"next":"${escape(inner)}"}`, "{}") },
    ];
  },

  *memory({ Holder, Form }) {
    yield ["huge index", Form, form("numbers[4000000000]=1")];
    yield ["sparse records", Holder, JSON.parse(`{"records":[${many(1e5, () => '{"1000":1}')}]}`)];
    yield ["sparse names", Form, form(many(2000, (at) => [`free.k${at}${".1000".repeat(100)}`, "1"]))];
    yield ["foreign message", Holder, { strict: Object.fromEntries(many(1e5, (at) => [`k${at}`, -at - 0.5])) }];
  },

  *uniqueness({ Holder }) {
    yield ["objects", Holder, { unique: many(2e5, (at) => ({ n: at })) }];
    yield ["deep", Holder, { unique: many(2000, (at) => chain(100, at)) }];
    yield ["last two", Holder, { unique: [...many(2e5, (at) => [at]), [], []] }];
  },

  *text({ Formats, Form }) {
    const keys = Object.keys(Formats.jsonSchema().properties);
    for (const text of longTexts()) {
      yield ["formats", Formats, Object.fromEntries(keys.map((key) => [key, text]))];
      yield ["number in a form", Form, { n: text, [text]: "" }];
    }
    yield ["digits", Formats, { big: "1".repeat(MEGABYTE) }];
  },
};

const summaries = new Set();
for (const [name, Class, input] of GROUPS[process.argv[3]](classes)) {
  const { issues = [] } = Class.safeParse(input);
  summaries.add(`${name}: ${issues.length} ${[...new Set(issues.map(({ code }) => code))]}`.trim());
}
console.log(JSON.stringify([...summaries]));
