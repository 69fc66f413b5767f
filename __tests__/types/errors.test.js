const { typeCheck } = require("../support/tsc");
const { modelProject, PRELUDE } = require("./blame/project");

const missing = (key, given) => `Property '${key}' is missing in type '${given}'`;
const unknown = (key) => `'${key}' does not exist in type`;
const needsRest = (names) => `family, and a second argument for ${names}"`;

/** A wrong call, the text that its error points at, and what the error says. */
const CALLS = [
  ["User.from(create, { id: 1 })", "{ id", missing("passwordHash", "{ id: number; }")],
  ['User.from(create, { id: 1, paswordHash: "h" })', "paswordHash", unknown("paswordHash")],
  ['User.from(create, { id: "1", passwordHash: "h" })', "id", "Type 'string' is not assignable to type 'number'"],
  ["User.from(view, {})", "{}", missing("passwordHash", "{}")],
  ["User.from(tag, { id: 1 })", "tag", "Argument of type 'TagCreate' is not assignable to parameter of type 'User |"],
  ["User.from(create)", "create", needsRest("UserCreate, UserView or UserPatch")],
  ["UserCreate.from(view, {})", "{}", missing("password", "{}")],
  ["Job.from(draft, { retrys: 1 })", "retrys", unknown("retrys")],
  ["Job.from(draft, { retries: true })", "retries", "Type 'boolean' is not assignable to type 'number'"],

  ["Tag.from(tag, { id: 1 })", "{ id", missing("slug", "{ id: number; }")],
  ['Tag.from(tag, { id: 1, slgu: "s" })', "slgu", unknown("slgu")],
  ["Tag.from(tag)", "tag", needsRest("TagCreate")],

  ["Box.from(box, { id: 1 })", "{ id", missing("owner", "{ id: number; }")],
  ['Box.from(box, { id: 1, ownr: "o" })', "ownr", unknown("ownr")],
  ['BoxView.from(box, { id: 1, preview: "p" })', "preview", "Type 'string' is not assignable to type 'number'"],
  ['Page.from(page, { sortedBy: "id" })', "{ sorted", missing("total", '{ sortedBy: "id"; }')],
  ["Box.from(box)", "box", needsRest("BoxCreate or BoxView")],

  ["Post.from(post, { id: 1 })", "{ id", missing("authorId", "{ id: number; }")],
  ["PostView.from(row, {})", "{}", missing("link", "{}")],
  ['PostView.from(row, { lnk: "l" })', "lnk", unknown("lnk")],
  ['PostView.from(narrowRow, { link: "l" })', "narrowRow", missing("title", "{ id: number; }")],
  ["PostCreate.from(narrowRow)", "narrowRow", missing("title", "{ id: number; }")],
  ["PostView.from(row)", "row", needsRest("Post or PostCreate")],

  ["MemberPublic.from(narrowRow)", "narrowRow", missing("name", "{ id: number; }")],
  ["signup.into(Member, { id: 1 })", "{ id", missing("passwordHash", "{ id: number; }")],
  ['signup.into(Member, { id: 1, paswordHash: "h" })', "paswordHash", unknown("paswordHash")],
  ["Profile.from(member)", "member", "call Profile.for(context).from"],
  ['NoteView.for({ id: "1" })', "id", "Type 'string' is not assignable to type 'number'"],
];

const MARKERS = [
  ['@nestedIn("AView", UserPatch) a!: Tag', "nestedIn names a class of another family"],
  ['@nestedIn("AView", () => UserPatch) b!: Tag[]', "nestedIn names a class of another family"],
  ['@nestedIn("AView", UserView) c!: User', "one whose from needs a second argument"],
  ['@nestedIn("AView", UserPatch) d!: string', "nestedIn names a class of another family"],
  ['@mapIn("AView", (text: string): number => text.length) e!: Date', "mapIn does not take this field's type"],
  ['@onlyIn("AView") @computed(() => 1) protected f!: string', "cannot hold what the function given to computed"],
  ["@rule({ test: (n: number) => n > 0 }) g!: string", "does not fit the field's type"],
];

const MARKED = `import { boilermates, computed, mapIn, nestedIn, onlyIn, rule, validated } from "boilermates.macro";
import { Tag, User, UserPatch, UserView } from "./models";
@boilermates("AView") @validated("A")
export class A {
${MARKERS.map(([member]) => `${member};\n`).join("")}}`;

const MISSPELT =
  '@view("V", "id", "secret", "nmae", { keys: "snake_case" }) export class A { id!: 1; name!: 1; protected secret!: 1 }';

const folder = modelProject().write({
  "calls.ts": PRELUDE + CALLS.map(([call]) => `${call};\n`).join(""),
  "marked.ts": MARKED,
  "listed.ts": `import { view } from "boilermates.macro";\n${MISSPELT};\n`,
});

describe.each([
  ["typescript-4", "legacy"],
  ["typescript-5", "standard"],
  ["typescript-5", "legacy"],
  ["typescript-7", "standard"],
  ["typescript-7", "legacy"],
])("%s, with %s decorators", (compiler, decorators) => {
  let errors;
  beforeAll(() => {
    const report = typeCheck(compiler, folder, { experimentalDecorators: decorators === "legacy" });
    errors = report.errors.split(/\n(?=\S)/).map((text) => {
      const [, file, line, column] = /^(.*?)\((\d+),(\d+)\)/.exec(text) ?? [];
      // Where several overloads are listed, the last is the one that TypeScript 7 shows alone.
      return {
        file,
        source: file && folder.read(file).split("\n")[line - 1],
        column,
        text,
        last: text.split(/Overload \d+ of/).at(-1),
      };
    });
  });
  const errorsOn = (code) => errors.filter(({ source }) => source === `${code};`);

  test.each(CALLS)("%s", (call, place, cause) => {
    expect(errorsOn(call)).toMatchObject([{ last: expect.stringContaining(cause) }]);
    const [{ column, text }] = errorsOn(call);
    expect(call.slice(column - 1, column - 1 + place.length)).toBe(place);
    if (call.includes(", {")) expect(text).not.toContain("Overload 1 of");
  });

  test.each(MARKERS)("%s", (member, cause) => {
    expect(errorsOn(member)).toMatchObject([{ last: expect.stringContaining(cause) }]);
  });

  // Before 5.0 a decorator is not told its class, and only the macro reports the key.
  test("a misspelt key in a role's list", () => {
    const places = errorsOn(MISSPELT).map(({ column }) => MISSPELT.slice(column - 1, Number(column) + 5));
    expect(places).toEqual(compiler === "typescript-4" ? [] : ['"nmae"']);
  });

  test("the companions and the valid calls have no error", () => {
    expect(
      errors.filter(({ file }) => !["calls.ts", "marked.ts", "listed.ts"].includes(file)).map(({ text }) => text),
    ).toEqual([]);
  });
});
