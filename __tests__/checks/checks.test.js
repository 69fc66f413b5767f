const { ROUTES } = require("../support/compile");
const { briefly, mistakeIn, model, store } = require("./support");

const SIGNUP = `@input("Signup", "name", "email", "age", "nick") @view("Profile", "email")
  export class User {
    @rule({ minLength: 2 }) name!: string;
    @rule({ trim: true, format: "email" }) @rule({ check: isFree, code: "taken", message: "Is taken." }) email!: string;
    @rule({ minimum: 18 }) age = 18;
    @rule({ check: isFree }) nick: string | null = "taken";
  }`;

describe("a check on a field", () => {
  test.each(ROUTES)("is run by for, with its context, through the %s", async (route) => {
    const { Signup } = model(
      SIGNUP,
      {},
      { route, ...(["macro", "plugin"].includes(route) && { options: { types: false, imports: true } }) },
    );
    const { parse, safeParse } = Signup.for(store("a@b.c"));
    expect(await parse({ name: "Al", email: " x@b.c " })).toEqual({
      name: "Al",
      email: "x@b.c",
      age: 18,
      nick: "taken",
    });
    expect(await parse({ name: "Al", email: "x@b.c" })).toBeInstanceOf(Signup);
    const issues = [{ path: ["email"], code: "taken", message: "Is taken." }];
    expect(await safeParse({ name: "Al", email: "a@b.c" })).toEqual({ success: false, issues });
    await expect(parse({ name: "Al", email: "a@b.c" })).rejects.toMatchObject({ name: "ValidationError", issues });
  });

  test("has its issue beside the others, in the order of the fields", async () => {
    const result = await model(SIGNUP)
      .Signup.for(store("a@b.c", "al"))
      .safeParse({ name: "A", email: "a@b.c", age: 1, nick: "al" });
    expect(briefly(result)).toEqual(["name minLength", "email taken", "age minimum", "nick check"]);
  });

  test("is not asked about what has failed, null, undefined or a default", async () => {
    const [{ Signup }, context] = [model(SIGNUP), store("taken")];
    for (const nick of [null, undefined, 1]) await Signup.for(context).safeParse({ name: "Al", email: "no", nick });
    expect(context.asked).toEqual([]);
  });

  test("gets the whole array, what a transform returns, and the declared type", async () => {
    const { A } = model(`const note = (value: unknown, { asked }: Store) => asked.push(value) > 0;
      @input("A", "tags", "word", "born") export class B {
        @rule({ check: note, trim: true }) tags!: string[];
        @rule({ check: note, transform: (text: string) => text + "!" }) word!: string;
        @rule({ check: note, sentAs: "day" }) born!: Date;
      }`);
    const context = store();
    await A.for(context).parse({ tags: [" a", "b"], word: "hi", born: "2030-01-31" });
    expect(context.asked).toEqual([["a", "b"], "hi!", new Date("2030-01-31")]);
  });

  test("cannot be skipped by accident", () => {
    const { Signup, Profile } = model(SIGNUP);
    const [body, refusal] = [
      { name: "Al", email: "a@b.c" },
      "Signup has checks, which this would skip. Use Signup.for(context)",
    ];
    expect(() => Signup.parse(body)).toThrow(refusal);
    expect(() => Signup.safeParse(null)).toThrow(refusal);
    expect(() => Signup.schema).toThrow(refusal);
    expect(() => Signup["~standard"].validate(body)).toThrow(refusal);
    expect(() => Signup.listSchema["~standard"].validate([])).toThrow(refusal);
    expect(Signup.jsonSchema().required).toEqual(["name", "email"]);
    expect(Signup.parameters("query")).toHaveLength(4);
    expect(Profile.for).toBeUndefined();
  });

  test("is left out by withoutChecks, which answers at once", () => {
    const { withoutChecks } = model(SIGNUP).Signup;
    const body = { name: "Al", email: "a@b.c" };
    expect(withoutChecks.parse(body)).toMatchObject(body);
    expect(briefly(withoutChecks.safeParse({ ...body, name: "" }))).toEqual(["name minLength"]);
    expect(withoutChecks.schema["~standard"].validate(body).value).toMatchObject(body);
    expect(withoutChecks.listSchema["~standard"].validate([body]).value).toMatchObject([body]);
  });

  test("runs in schema and listSchema", async () => {
    const { schema, listSchema } = model(SIGNUP).Signup.for(store("a@b.c"));
    const [free, taken] = ["x@b.c", "a@b.c"].map((email) => ({ name: "Al", email }));
    expect(briefly(await schema["~standard"].validate(taken))).toEqual(["email taken"]);
    expect(briefly(await listSchema["~standard"].validate([taken, 1, free, taken]))).toEqual([
      "0.email taken",
      "1 type",
      "3.email taken",
    ]);
    expect((await listSchema["~standard"].validate([free])).value).toMatchObject([free]);
    expect(briefly(await listSchema["~standard"].validate(free))).toEqual([" type"]);
    expect(listSchema["~standard"].jsonSchema.input({ target: "draft-07" }).items.title).toBe("Signup");
  });

  test("runs in a form, in a validated class and in a family", async () => {
    const { Form, Create } =
      model(`@validated({ coerce: true }) export class Form { age!: number; @rule({ check: isFree }) email!: string }
      @boilermates("Create") @validated("Create") export class B { @renameIn("Create", "mail") @rule({ check: isFree }) email!: string }`);
    expect(briefly(await Form.for(store("a")).safeParse(new URLSearchParams("age=1&email=a")))).toEqual([
      "email check",
    ]);
    expect(briefly(await Create.for(store("a")).safeParse({ mail: "a" }))).toEqual(["mail check"]);
  });

  test("adds nothing to a class that has none", () => {
    const { Plain } = model(`${SIGNUP} @validated export class Plain { name!: string }`);
    expect([Plain.for, Plain.withoutChecks, Plain.parse({ name: "A" }).name]).toEqual([undefined, undefined, "A"]);
  });

  test("is refused beside merge, where it would get a part", () => {
    const source = '@patch("P", "a") export class A { @rule({ merge: true, check: () => true }) a!: { b: 1 } }';
    expect(mistakeIn(source)).toContain("Put the check on the class");
  });
});

describe("a check on the class", () => {
  const BOOKING = `@validated
    @rule({ test: (b: Booking) => b.start < b.end, path: "end" })
    @rule({ check: (b: Booking, { asked }: Store) => asked.push(b.room + b.start) < 0, path: "start", code: "booked" })
    export class Booking { @rule({ check: isFree }) room!: string; start!: number; end!: number; note?: string }`;

  test.each([
    [{}, ["start booked"]],
    [{ note: 1 }, ["note type", "start booked"]],
    [{ room: "closed" }, ["room check"]],
    [{ room: "closed", note: 1 }, ["room check", "note type"]],
    [{ start: "1" }, ["start type"]],
    [{ end: 0 }, ["end test"]],
    [{ end: 0, note: 1 }, ["note type", "end test"]],
  ])("waits for what it reads, and for the tests: %j", async (changes, expected) => {
    const result = await model(BOOKING)
      .Booking.for(store("closed"))
      .safeParse({ room: "a", start: 1, end: 2, ...changes });
    expect(briefly(result)).toEqual(expected);
  });

  test("does not wait for a field that it does not read, unless its source does not show that", async () => {
    const source = (check) =>
      `@validated @rule({ check: ${check} }) export class A { @rule({ check: isFree }) a!: string; b!: string }`;
    const issuesWith = async (check) =>
      briefly(await model(source(check)).A.for(store("x")).safeParse({ a: "x", b: "" }));
    expect(await issuesWith("({ b }: A) => b !== ''")).toEqual(["a check", " check"]);
    expect(await issuesWith("(a: A) => !a")).toEqual(["a check"]);
  });

  test("has a rule of its own", () => {
    const source = "@validated @rule({ test: () => true, check: () => true }) export class A { a!: 1 }";
    expect(mistakeIn(source)).toContain("Give each a rule of its own.");
  });
});

describe("checks in what a class holds", () => {
  const FILES = {
    "guest.ts": `@input("GuestInput", "email") @view("GuestView", "email") export class Guest { @rule({ check: isFree }) email!: string }
      @validated export class Mail { kind!: "mail"; @rule({ check: isFree }) email!: string }
      @validated export class Post { kind!: "post"; email!: string }
      @validated export class Loose { @rule({ check: isFree }) email!: string; more!: number }
      @boilermates("KinInput") @validated("KinInput") export class Kin { @rule({ check: isFree }) email!: string }
      export const Contact = oneOf(Mail, Post);`,
    "middle.ts": 'import { Mail } from "./guest"; @validated export class Middle { inner!: { mails: Mail[] } }',
  };
  const IMPORTS =
    'import { Contact, Guest, GuestInput, Kin, KinInput, Loose, Mail, Post } from "./guest"; import { Middle } from "./middle";';
  const [bad, good] = ["x", "y"].map((email) => ({ kind: "mail", email }));

  test.each([
    ["a!: Mail", bad, ["a.email"]],
    ["a!: Mail | null", null, undefined],
    ["a!: Mail[][]", [[good], [good, bad]], ["a.1.1.email"]],
    ["a!: Record<string, [number, Mail]>", { k: [1, bad] }, ["a.k.1.email"]],
    ["a!: Middle", { inner: { mails: [bad, good, bad] } }, ["a.inner.mails.0.email", "a.inner.mails.2.email"]],
    ["a!: Mail | Post", bad, ["a.email"]],
    ["a!: Mail | Post", { ...bad, kind: "post" }, undefined],
    ["a!: Contact", bad, ["a.email"]],
    ["a!: Loose | { email: string }", { email: "x", more: 1 }, ["a.email"]],
    ["a!: Loose | { email: string; more: number; most: 1 }", { email: "x", more: 1, most: 1 }, undefined],
    ['a!: Pick<Mail, "email">', bad, ["a.email"]],
    ["@rule({ schema: Mail }) a!: Mail", bad, ["a.email"]],
    ["@rule({ schema: [Mail, Post] }) a!: Mail | Post", bad, ["a.email"]],
    ["@rule({ schema: () => [Loose, Post] }) a!: Loose | Post", { email: "x", more: 1 }, ["a.email"]],
    ["@rule({ schema: Contact }) a!: Mail | Post", bad, ["a.email"]],
    ["@rule({ json: true }) a!: Mail", JSON.stringify(bad), ["a.email"]],
  ])("%s, given %j", async (field, a, paths) => {
    const { A, B } = model(`import { A } from "./a"; export { A }; @validated export class B { b!: A[] }`, {
      ...FILES,
      "a.ts": `${IMPORTS} @validated export class A { ${field} }`,
    });
    expect(() => A.parse({ a })).toThrow("A has checks");
    expect(() => B.parse({ b: [] })).toThrow("B has checks");
    expect(briefly(await A.for(store("x")).safeParse({ a }))).toEqual(paths?.map((path) => `${path} check`));
    expect(briefly(await B.for(store("x")).safeParse({ b: [{ a }] }))).toEqual(
      paths?.map((path) => `b.0.${path} check`),
    );
    expect(A.withoutChecks.safeParse({ a }).success).toBe(true);
  });

  test.each([
    '@input("A", "a") export class Party { @nestedIn("A", GuestInput) a!: Guest[] }',
    '@input("Z", "a") @input("A", "...Z") export class Party { @nestedIn("Z", GuestInput) a!: Guest[] }',
    '@boilermates("A") @validated("A") export class Party { @nestedIn("A", KinInput, Kin) a!: Kin[] }',
  ])("nestedIn: %s", async (source) => {
    const { B } = model('import { A } from "./a"; @validated export class B { b!: A }', {
      ...FILES,
      "a.ts": `${IMPORTS} ${source}`,
    });
    expect(briefly(await B.for(store("x")).safeParse({ b: { a: [good, bad] } }))).toEqual(["b.a.1.email check"]);
  });

  test("only the member of a union that is chosen asks", async () => {
    const { A } = model(
      `${IMPORTS} @validated export class A { a!: Loose | { email: string; more: number; most: 1 } }`,
      FILES,
    );
    const context = store();
    await A.for(context).parse({ a: { email: "x", more: 1, most: 1 } });
    expect(context.asked).toEqual([]);
  });

  test("a oneOf has for if any member does", async () => {
    const { Contact } = model("", FILES).exportsOf("guest.ts");
    expect(briefly(await Contact.for(store("x")).safeParse(bad))).toEqual(["email check"]);
    expect(await Contact.for(store("x")).parse({ ...bad, kind: "post" })).toBeInstanceOf(Contact);
    expect(() => Contact.parse({ ...bad, kind: "post" })).toThrow("Contact has checks");
    expect(() => Contact.schema).toThrow("Contact has checks");
    expect(Contact.withoutChecks.parse(bad)).toEqual(bad);
  });

  test("files may hold each other", async () => {
    const { A } = model('import { B } from "./b"; @validated export class A { b?: B }', {
      "b.ts":
        'import { A } from "./model"; import { Mail } from "./guest"; @validated export class B { a?: A; mail?: Mail }',
      ...FILES,
    });
    expect(briefly(await A.for(store("x")).safeParse({ b: { a: { b: { mail: bad } } } }))).toEqual([
      "b.a.b.mail.email check",
    ]);
  });

  test("a subclass takes its base's, and so does what holds that", async () => {
    const { A } = model(
      'import { Heir, HeirInput } from "./heir"; @validated export class A { a?: Heir; b?: HeirInput }',
      {
        ...FILES,
        "heir.ts": `import { Mail } from "./guest"; @validated export class Heir extends Mail {}
        @input("HeirInput", "email") export class Other extends Mail {}`,
      },
    );
    expect(briefly(await A.for(store("x")).safeParse({ a: bad, b: bad }))).toEqual(["a.email check", "b.email check"]);
  });

  test("a check on a list waits for those of its elements", async () => {
    const { A } = model(`${IMPORTS} @validated export class A { @rule({ check: () => false }) a!: Mail[] }`, FILES);
    expect(briefly(await A.for(store("x")).safeParse({ a: [good, bad] }))).toEqual(["a.1.email check"]);
    expect(briefly(await A.for(store("x")).safeParse({ a: [good] }))).toEqual(["a check"]);
  });

  test("one that no build can see is not skipped, and withoutChecks says that it may be", () => {
    const source = (schema) =>
      `${IMPORTS} const later = [Mail]; @validated export class A { @rule({ schema: ${schema} }) a!: Mail }`;
    expect(() => model(source("() => later[0]"), FILES).A.parse({ a: bad })).toThrow("Mail has checks");
    expect(model(source("Mail.withoutChecks.schema"), FILES).A.parse({ a: bad })).toEqual({ a: bad });
  });

  test("a view that takes a viewer has none, and is read back", () => {
    const { V } = model(`@view("V", "id", { fromJSON: true }) export class A { id?: 1;
      @onlyIn("V") @computed((a: A, me: number) => me) protected me!: number }`);
    expect(V.fromJSON({ me: 1 })).toEqual({ me: 1 });
  });

  test("a view reads back a class that has some", () => {
    const { V } = model(`${IMPORTS} @view("V", "a", { fromJSON: true }) export class A { a!: Mail }`, FILES);
    expect(V.fromJSON({ a: bad })).toEqual({ a: bad });
  });
});

describe("many checks", () => {
  const { List } =
    model(`@validated export class Item { @rule({ check: (n: number, ask: (n: number) => any) => ask(n) }) n!: number }
    @validated export class List { items!: Item[] }`);
  const listOf = (length) => ({ items: Array.from({ length }, (_, n) => ({ n })) });
  const tick = () => new Promise(setImmediate);

  test("of 100,000, sixteen wait at a time", async () => {
    let [inFlight, most, asked] = [0, 0, 0];
    const ask = async () => {
      most = Math.max(most, ++inFlight);
      asked++;
      await null;
      return --inFlight >= 0;
    };
    expect((await List.for(ask).parse(listOf(100_000))).items).toHaveLength(100_000);
    expect({ most, asked }).toEqual({ most: 16, asked: 100_000 });
  });

  test("they stop at the limit of issues, and the first are reported whenever they answer", async () => {
    let asked = 0;
    const ask = async (n) => {
      asked++;
      if (n % 3 === 0) await tick();
      return false;
    };
    const { issues } = await List.for(ask).safeParse(listOf(100_000));
    expect(issues.map(({ path }) => path[1])).toEqual(Array.from({ length: 100 }, (_, n) => n));
    expect(asked).toBeLessThan(100 + 16);
  });

  test.each([
    ["rejects", (error) => Promise.reject(error)],
    [
      "throws",
      (error) => {
        throw error;
      },
    ],
  ])("what one %s is passed on, no more are started, and no other rejection goes unhandled", async (_how, fail) => {
    const [error, late] = [new RangeError("The database is down."), []];
    const ask = (n) => (n === 3 ? fail(error) : { then: (_resolve, reject) => late.push(reject) });
    await expect(List.for(ask).safeParse(listOf(1000))).rejects.toBe(error);
    await tick();
    const started = late.length;
    for (const reject of late) reject(new Error("Later."));
    await tick();
    expect([started > 2, started < 16, late.length]).toEqual([true, true, started]);
  });

  test("two requests at once each have their own context", async () => {
    const askAbout = (wrong) => async (n) => (await tick(), n !== wrong);
    const results = await Promise.all([5, 40].map((wrong) => List.for(askAbout(wrong)).safeParse(listOf(50))));
    expect(results.map(briefly)).toEqual([["items.5.n check"], ["items.40.n check"]]);
  });

  test.each([[[]], ["Is taken."], [1]])("%j is no answer", async (answer) => {
    for (const ask of [() => answer, async () => answer]) {
      await expect(List.for(ask).safeParse(listOf(1))).rejects.toThrow("has to answer true or false");
    }
  });

  test("a check that forgets to answer refuses", async () => {
    expect(briefly(await List.for(async () => {}).safeParse(listOf(1)))).toEqual(["items.0.n check"]);
  });
});

describe("a test that returns a promise", () => {
  test.each([
    ["", "test: async (name) => false"],
    ["", "testAll: async (names) => false"],
    ["", "test: (name): Promise<boolean> => look(name)"],
    ["", "test: () => Promise.resolve(false)"],
    ["", "test: (name) => look(name).then(Boolean)"],
    ["async function look() { return false; }", "test: look"],
    ["const look = async () => false;", "test: (name) => look(name)"],
    ["const named = { async test() { return false; } };", "...named"],
  ])("is a compile error: %s %s", (before, rule) => {
    expect(mistakeIn(`${before} @validated export class A { @rule({ ${rule} }) a!: string[] }`)).toMatch(
      /cannot wait, so its promise would count as a pass\.[^]*Write check in the place of test/,
    );
  });

  test.each([
    "@validated export class A { @rule({ test: isFree }) a!: string[] }",
    "@validated export class A { @rule({ testAll: isFree }) a!: string[] }",
    "@validated export class A { @rule({ transform: isFree }) a!: string[] }",
    "@validated export class A { @rule({ test: (a) => a !== '' && isFree(a) }) a!: string[] }",
    "@validated @rule({ test: isFree }) export class A { a!: string[] }",
  ])("makes parse throw where the source does not show it: %s", (source) => {
    expect(() => model(source).A.safeParse({ a: ["x"] })).toThrow(
      "returned a promise, which parse cannot wait for. Use check",
    );
  });
});
