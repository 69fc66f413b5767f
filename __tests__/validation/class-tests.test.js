const { load } = require("../support/compile");
const { issuesOf } = require("./support");

describe("where another field has failed", () => {
  const signup = (test, more = "") =>
    load(`
      function matches(form: Signup) { return form.password === form.again; }
      const isSame = ({ password, again }: Signup) => password === again;
      const reading = (key: string) => (form: any) => form.password === form[key];
      @validated @rule({ test: ${test}, path: "again" }) export class Signup {
        @rule({ format: "web-email" }) email!: string;
        @rule({ trim: true, minLength: 2 }) password!: string;
        again!: string;
        private host = this.email.split("@")[1];
        get isConfirmed() { return this.agrees(); }
        agrees() { return this.password === this.again; }
        ${more}
      }`).Signup;

  test.each([
    "(form: Signup) => form.password === form.again",
    "matches",
    "isSame",
    "(form: Signup) => form.isConfirmed",
  ])("%s runs if what it reads has passed, and no instance is built", (test) => {
    const Signup = signup(test);
    expect(issuesOf(Signup, { email: 1, password: "ab", again: "ac" })).toEqual(["email type", "again test"]);
    expect(issuesOf(Signup, { email: "a", password: " ab", again: "ab" })).toEqual(["email format"]);
    expect(issuesOf(Signup, { email: "a", password: "a", again: "ac" })).toEqual([
      "email format",
      "password minLength",
    ]);
  });

  test.each([
    ['reading("again")', ""],
    ["(form: Signup) => form.isSecret()", "#secret = 'ab'; isSecret() { return this.again === this.#secret; }"],
  ])("%s needs the instance, and so waits", (test, more) => {
    const Signup = signup(test, more);
    expect(issuesOf(Signup, { email: 1, password: "ab", again: "ac" })).toEqual(["email type"]);
    expect(issuesOf(Signup, { email: "a@b.c", password: "ab", again: "ac" })).toEqual(["again test"]);
  });

  test("it sees a literal default, waits for any other, and is not stopped by another test", () => {
    const { A } = load(`@validated({ unknownKeys: "reject" })
      @rule({ test: (a: A) => a.low < a.high, path: "high" })
      @rule({ test: (a: A) => a.high % 2 === 0, path: "high" })
      @rule({ test: (a: A) => a.at.getTime() > a.high, path: "at" })
      export class A { low = 5; high!: number; at: Date = new Date(0) }`);
    expect(issuesOf(A, { high: 3, other: 1 })).toEqual(["other unknownKey", "high test", "high test"]);
    expect(issuesOf(A, { high: 6, at: "1960-01-01", other: 1 })).toEqual(["other unknownKey", "at test"]);
    expect(issuesOf(A, { high: 6 })).toEqual(["at test"]);
  });

  test("it waits for a value that the constructor rewrites", () => {
    const { A } = load(`@validated @rule({ test: (a: A) => a.code === "A" })
      export class A { n!: number; constructor(public code: string) { this.code = code.toUpperCase(); } }`);
    expect([issuesOf(A, { code: "a" }), issuesOf(A, { code: "a", n: 1 })]).toEqual([["n required"], []]);
  });

  test("it does not run on a failure that a full list had no room for", () => {
    const { A } = load(
      `@validated @rule({ test: (a: A) => a.at.getTime() > 0 }) export class A { n!: number[]; at!: Date }`,
    );
    expect(issuesOf(A, { n: Array(100).fill(""), at: 1 })).toHaveLength(100);
  });
});

describe("in a patch", () => {
  const patchWith = (options, more = "") =>
    load(`const before = (key: string) => (stay: any) => stay.start.getTime() < stay[key].getTime();
      const isLong = (stay: Stay) => stay.nights > 0;
      function isOrdered(stay: Stay) { return stay.start < stay.end; }
      @boilermates("StayPatch") @partial("StayPatch") @validated @rule({ ${options}, path: "end" })
      export class Stay { start: Date = new Date(0); end!: Date; note?: string; ${more} }`).StayPatch;
  const [early, late] = ["2024-01-01", "2024-01-02"];

  test.each(["(stay: Stay) => stay.start < stay.end", "isOrdered", 'before("end")'])(
    "%s is skipped unless it has all that it reads",
    (test) => {
      const StayPatch = patchWith(`test: ${test}`);
      const passing = [{ note: "hi" }, { start: late }, { end: early }, { start: early, end: late }];
      expect(passing.flatMap((input) => issuesOf(StayPatch, input))).toEqual([]);
      expect(issuesOf(StayPatch, { start: late, end: early })).toEqual(["end test"]);
      expect(issuesOf(StayPatch, { start: late, note: 1 })).toEqual(["note type"]);
    },
  );

  test("a member that self does without may be in the stored row too", () => {
    const StayPatch = patchWith("test: (stay: Stay) => stay.note !== undefined || stay.end.getTime() > 0");
    expect(issuesOf(StayPatch, { end: "1960-01-01" })).toEqual([]);
    expect(issuesOf(StayPatch.against({}), { end: "1960-01-01" })).toEqual(["end test"]);
  });

  test.each([
    'test: (stay: Stay) => !!(stay.start ?? stay.end), in: "StayPatch"',
    "test: (stay: StayPatch) => !!(stay.start ?? stay.end)",
    "test: (stay: Partial<Stay>) => !!(stay.start ?? stay.end)",
    "test: (stay: Stay) => Object.values(stay).some(Boolean)",
  ])("%s is meant for a patch, and runs", (options) => {
    const StayPatch = patchWith(options);
    expect([issuesOf(StayPatch, {}), issuesOf(StayPatch, { end: late })]).toEqual([["end test"], []]);
  });

  test("a getter that the patch cannot have skips a test, however that is written", () => {
    const more = "get nights() { return +this.end - +this.start; }";
    for (const test of ["isLong", "((key) => (stay: any) => stay[key] > 0)('nights')"]) {
      expect(issuesOf(patchWith(`test: ${test}`, more), { start: early, end: late })).toEqual([]);
    }
  });
});
