const { mkdirSync, readdirSync } = require("node:fs");
const { Linter } = require("eslint");
const { parser } = require("typescript-eslint");
const boilermates = require("boilermates.macro/eslint");
const inspect = require("../dist/project/inspect");
const { fixtures } = require("./support/fixtures");
const { project } = require("./support/project");

const IMPORT =
  'import { annotate, boilermates, mapIn, nestedIn, onlyIn, onlyInSelf, pick, rule, validated } from "boilermates.macro";\n';
const user = (body = "") => `${IMPORT}@boilermates("UserView")\nexport class User {\n  name!: string;\n  ${body}\n}\n`;
const SECRETIVE = user("@onlyInSelf hash!: string;");

const CONFIG = [{ files: ["**/*.{ts,tsx,mts,cts,js}"], languageOptions: { parser } }, boilermates.configs.recommended];
const lint = (folder, name, text = folder.read(name), ...config) =>
  new Linter({ cwd: folder.root }).verify(text, [...CONFIG, ...config], folder.path(name));
const brief = (messages) =>
  messages.map(({ ruleId, line, column, message }) => `${ruleId} ${line}:${column} ${message}`);

const empty = project();
const mistakesIn = (text, name = "user.ts") =>
  lint(empty, name, text).filter(({ ruleId }) => ruleId !== "boilermates/companion");
const applied = (text, { fix }) => text.slice(0, fix.range[0]) + fix.text + text.slice(fix.range[1]);

function generated(files) {
  const folder = project(files);
  folder.cli("generate");
  return folder;
}

describe("findings", () => {
  test("each mistake is an error at its place, with its fix", () => {
    const text = user('@onlyIn("UserVeiw") protected a!: string;\n  @onlyIn("UserView") b!: string;');
    expect(lint(empty, "user.ts", text)).toMatchObject([
      {
        ruleId: "boilermates/mistakes",
        severity: 2,
        ...{ line: 5, column: 11, endLine: 5, endColumn: 21 },
        message: `"UserVeiw" is not a class of User's family. Did you mean "UserView"?`,
      },
      { line: 6, column: 23, message: expect.stringMatching(/^b is in UserView .* Write: protected b!: string; That/) },
    ]);
  });

  test("a clash names the other line, and a user's braces stay text", () => {
    expect(mistakesIn(user('"{{ a }}" = 1;\n  "{{ a }}" = 2;')).map(({ message }) => message)).toEqual([
      '"{{ a }}" is declared twice. The other one is on line 5. Keep one.',
    ]);
  });

  test("a file with no marker is warned of a mapped type that drops an input's checks", () => {
    const folder = generated({
      "user.ts": 'import { input } from "boilermates.macro"; @input("Create", "n") export class User { n!: number; }',
      "edit.ts": `import { PartialType } from "@nestjs/mapped-types"; import { Create } from "./user";
export class Edit extends PartialType(Create) {}`,
    });
    expect(brief(lint(folder, "edit.ts"))).toEqual([
      expect.stringContaining("boilermates/warnings 2:14 Edit takes n from Create, without the checks."),
    ]);
  });

  test("an imported class gives a warning, or in a picked variant an error, and is read again when it changes", () => {
    const post = (marker) =>
      `${IMPORT}import { User } from "./user";\n@boilermates("PostView") ${marker}\nexport class Post { author!: User; }`;
    const folder = generated({ "user.ts": SECRETIVE, "a.ts": post(""), "b.ts": post('@pick("PostView", "author")') });
    expect(lint(folder, "a.ts")).toMatchObject([{ ruleId: "boilermates/warnings", severity: 1, line: 4 }]);
    expect(lint(folder, "b.ts")).toMatchObject([{ ruleId: "boilermates/mistakes", severity: 2 }]);
    expect(lint(folder.write({ "user.ts": user() }), "a.ts")).toEqual([]);
  });

  test("a file is analysed once for all the rules, and not at all if it does not name the package", () => {
    const spy = jest.spyOn(inspect, "inspectSource");
    lint(empty, "user.ts", user());
    lint(empty, "other.ts", "export const a = 1;");
    expect(spy).toHaveBeenCalledTimes(1);
    spy.mockRestore();
  });

  // typescript-eslint's parser itself refuses the parameter property that is a pattern in that one.
  const parsed = fixtures.filter(({ name }) => name !== "error.placement");

  test.each(parsed)("$name has the mistakes that a build reports", ({ source, filename, fails, expected }) => {
    const errors = mistakesIn(source, filename).filter(({ severity }) => severity === 2);
    const places = fails ? expected("error.txt").match(/(?<=^code\.\w+:)\d+:\d+(?= - (?!The other one))/gm) : [];
    expect(errors.map(({ line, column }) => `${line}:${column}`)).toEqual(places);
    for (const { message, suggestions = [] } of errors) {
      const count = (messages) => messages.filter((each) => each.message === message || each.fatal).length;
      for (const each of suggestions) {
        expect(count(mistakesIn(applied(source, each), filename))).toBe(count(errors) - 1);
      }
    }
  });
});

describe("suggestions", () => {
  const ONLY = '@onlyIn("UserView")';
  const nested = (line) => `${line}\n${user('@nestedIn("UserView", TagView) tag!: Tag;')}`;
  const mapped = (line) => `${line}\n${user('@mapIn("UserView", (a: string): typeof Kind => Kind) kind!: string;')}`;
  const marked = (text) => IMPORT + text;
  const options = (text) => marked(`@boilermates("UserView", ${text}) export class User {}`);
  const tested = (text) => marked(`const tset = () => true; @validated export class A { @rule(${text}) a!: string; }`);
  const annotated = (text) => marked(`export class User { name = ""; }\nannotate(User, boilermates("View"), ${text});`);
  const unusual = (text) => `\uFEFF// \u{1F600}\n${user(text)}`.replaceAll("\n", "\r\n");

  test.each([
    [`Change "UserVeiw" to "UserView"`, user, '@onlyIn("UserVeiw") protected a = 1;', `${ONLY} protected a = 1;`],
    ["Change 'Usr' to 'User'", user, "@onlyIn('Usr') a = 1;", "@onlyIn('User') a = 1;"],
    ["Change structual to structural", options, "{ structual: true }", "{ structural: true }"],
    ["Add test:", tested, "{ tset }", "{ test: tset }"],
    ["Change nmae to name", annotated, "{ nmae: [onlyInSelf] }", "{ name: [onlyInSelf] }"],
    ['Change 404 to "404"', user, "404 = 1;", '"404" = 1;'],
    ["Add protected", user, `${ONLY} a = 1;`, `${ONLY} protected a = 1;`],
    ["Add protected", unusual, `${ONLY}\n  readonly a = 1;`, `${ONLY}\n  protected readonly a = 1;`],
    ["Add protected", user, `${ONLY} // why\n  a = 1;`, `${ONLY} // why\n  protected a = 1;`],
    ["Add protected", user, `${ONLY}readonly   a = 1;`, `${ONLY} protected readonly a = 1;`],
    ["Add protected", user, `${ONLY}\n  readonly   a = 1;`, `${ONLY} protected readonly a = 1;`],
    ["Add protected", user, `${ONLY} declare readonly a: 1;`, `${ONLY} protected declare readonly a: 1;`],
    ["Add protected", user, `${ONLY} accessor a = 1;`, `${ONLY} protected accessor a = 1;`],
    ["Add protected", user, `${ONLY} async *a() {}`, `${ONLY} protected async *a() {}`],
    ["Add protected", user, `${ONLY} get a() { return 1; }`, `${ONLY} protected get a() { return 1; }`],
    ["Change private to protected", user, `${ONLY}\n  private a = 1;`, `${ONLY}\n  protected a = 1;`],
    ["Change public to protected", user, `${ONLY} public a = 1;`, `${ONLY} protected a = 1;`],
    ["Add export", marked, '@boilermates("B")\nclass A {}', '@boilermates("B")\nexport class A {}'],
    ["Add export", marked, '@boilermates("B") abstract class A {}', '@boilermates("B") export abstract class A {}'],
    ["Add export", mapped, "enum Kind {}", "export enum Kind {}"],
    ["Add export", mapped, "const Kind = 1;", "export const Kind = 1;"],
    [
      "Remove type",
      nested,
      'import { type Tag, type TagView } from "./t";',
      'import { type Tag, TagView } from "./t";',
    ],
    ["Remove type", nested, 'import type { V as TagView } from "./t";', 'import { V as TagView } from "./t";'],
  ])("%s, case %#", (title, within, before, after) => {
    const [text, wanted] = [within(before), within(after)].map((each) => each.replace("\uFEFF", ""));
    const messages = mistakesIn(within(before));
    expect(messages).toMatchObject([{ suggestions: [{ desc: title }] }]);
    expect(messages[0].fix).toBeUndefined();
    expect(applied(text, messages[0].suggestions[0])).toBe(wanted);
    expect(mistakesIn(wanted)).toEqual([]);
  });

  test.each([
    ["no name is close", user('@onlyIn("Other") protected a = 1;')],
    ["a comment would be lost", user(`${ONLY} /* why */ readonly a = 1;`)],
    ["a comment among the keywords would be lost", user(`${ONLY} readonly /* why */ a = 1;`)],
    ["a setter would have to change too", user(`${ONLY} get a() { return 1; } set a(value) {}`)],
    ["other names in the import may be types", nested('import type { Tag, TagView } from "./t";')],
    ["an import may be missing", nested('import { TagViews } from "./t";')],
    ["other files import the default", marked('@boilermates("B") export default class A {}')],
    ["another name would be exported too", mapped("const Kind = 1, other = 2;")],
  ])("there is none where %s", (_, text) => {
    expect(mistakesIn(text).map(({ ruleId, suggestions }) => [ruleId, suggestions])).toEqual([
      ["boilermates/mistakes", undefined],
    ]);
  });
});

describe("the companion", () => {
  const COMPANION = "user.boilermates.d.ts";
  const report = (place, state) => [
    `boilermates/companion ${place} ${COMPANION} is ${state}. Save this file, and run boilermates generate.`,
  ];

  test("is reported when missing, and not written", () => {
    const folder = project({ "user.ts": user() });
    expect(brief(lint(folder, "user.ts"))).toEqual(report("3:14", "missing"));
    expect(readdirSync(folder.root)).toEqual(["user.ts"]);
  });

  test("is compared with the editor's text, and left as it is", () => {
    const folder = generated({ "user.ts": SECRETIVE });
    const before = folder.read(COMPANION);
    expect(lint(folder, "user.ts")).toEqual([]);
    expect(lint(folder, COMPANION, before, { linterOptions: { reportUnusedDisableDirectives: "off" } })).toEqual([]);
    expect(lint(folder, "user.ts", `// Not saved.\n${SECRETIVE}`)).toEqual([]);
    expect(brief(lint(folder, "user.ts", user()))).toEqual(report("3:14", "stale"));
    expect(brief(lint(folder, "user.ts", "export class User {}"))).toEqual(report("1:1", "orphaned"));
    expect(folder.read(COMPANION)).toBe(before);
  });

  test("is current after a formatter", () => {
    const folder = generated({ "user.ts": SECRETIVE });
    folder.write({
      [COMPANION]: folder
        .read(COMPANION)
        .replace(/"(\w+)"/g, "'$1'")
        .replaceAll("\n  ", "\r\n\t"),
    });
    expect(lint(folder, "user.ts")).toEqual([]);
  });

  test("is reported when something else is in its place", () => {
    const folder = project({ "user.ts": user(), [COMPANION]: "// Mine." });
    expect(brief(lint(folder, "user.ts"))).toEqual([expect.stringContaining("was not written by boilermates")]);
    folder.remove(COMPANION);
    mkdirSync(folder.path(COMPANION));
    expect(brief(lint(folder, "user.ts"))).toEqual([expect.stringContaining(`Cannot read ${COMPANION}: EISDIR`)]);
  });

  test("belongs to the .ts file, where a .tsx file has the same name", () => {
    const folder = generated({ "user.ts": user() });
    expect(lint(folder, "user.tsx", "export const a = <a />;")).toEqual([]);
    expect(brief(lint(folder, "user.tsx", user()))).toEqual([expect.stringContaining("hidden from TypeScript")]);
  });

  test("is not asked of JavaScript, or of a block that a processor has cut out", () => {
    const script = `${IMPORT}export class User { name = ""; }\nannotate(User, boilermates("UserView"));`;
    expect(lint(empty, "user.js", script)).toEqual([]);
    const processor = { preprocess: (text) => [{ text, filename: "a.ts" }], postprocess: (lists) => lists.flat() };
    const inMarkdown = (text) =>
      new Linter({ cwd: empty.root }).verify(text, [...CONFIG, { files: ["*.md"], processor }], {
        filename: empty.path("notes.md"),
        filterCodeBlock: () => true,
      });
    expect(inMarkdown(user())).toEqual([]);
    expect(inMarkdown(user("404 = 1;"))).toMatchObject([{ ruleId: "boilermates/mistakes" }]);
  });
});
