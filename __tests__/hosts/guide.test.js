const { Project, ROOT } = require("../support/project");
const { Host } = require("./host");

const checkout = new Project(ROOT);

/** Each block of output on a page, with the files that are shown between it and the one before. */
function stepsOf(page) {
  const steps = [];
  let files = {};
  for (const [, language, text] of page.matchAll(/^```(\w+)\n([^]*?)^```/gm)) {
    const name = /^\/\/ (src\/\S+)\n/.exec(text)?.[1];
    if (name) files[name] = text;
    if (language !== "text") continue;
    steps.push({ files, output: text, names: Object.keys(files).join(", ") });
    files = {};
  }
  return steps;
}

const readme = checkout.read("README.md");
const [firstScreen, family] = stepsOf(readme);
const page = checkout.read("docs/guide.md");
const guide = stepsOf(page);

let app;
beforeAll(() => {
  const tools = /^npm install --save-dev \S+\.tgz (.*)$/m.exec(readme)[1].split(" ");
  const database = /^npm install (.*)$/m.exec(page)[1].split(" ");
  app = new Host("guide").write({ "package.json": '{ "type": "module" }' }).install([...tools, ...database]);
  app.write({ "tsconfig.json": /`tsconfig.json`[^]*?```json\n([^]*?)```/.exec(readme)[1] });
  app.run("sh", "-c", /^npx boilermates init/m.exec(readme)[0]);
});

function expectStep({ files, output, entry = "main" }) {
  expect(app.write(files).run("boilermates", "build")).toBe("");
  expect(app.run("node", `dist/${entry}.js`)).toBe(output);
  app.run("boilermates", "check", "--strict");
}

test("the README's examples type-check, and print what the README shows", () => {
  expectStep(firstScreen);
  expectStep({ ...family, entry: "order" });
  expect(app.list("src")).toEqual(["main.ts", "order.ts", "shared.ts", "user.ts"]);
  app.remove("src");
});

test("the guide has its steps", () => expect(guide).toHaveLength(4));

test.each(guide)("the guide's step with $names type-checks, and prints what the guide shows", expectStep);

test("the page on rows type-checks, and prints what it shows", () => {
  const [program] = stepsOf(checkout.read("docs/rows.md"));
  expectStep(program);
  for (const name of ["schema", "member", "main"]) app.remove(`src/${name}.ts`);
});

test("what the guide says does not compile, does not", () => {
  const edit = (name, from, to) => app.write({ [name]: app.read(name).replace(from, to) });
  edit("src/api.ts", ", passwordHash: hash(signup.password)", "");
  edit("src/api.ts", "Author.from(row)", "row");
  edit("src/api.ts", ", author: users }", " }");
  edit("src/db.ts", "  body: text().notNull(),\n", "");
  const { output } = app.attempt("tsc", "--noEmit");
  expect(output).toMatch(/^src\/api\.ts.*(\n .*)*passwordHash/m);
  expect(output).toMatch(/^src\/api\.ts.*(\n .*)*type 'Author'/m);
  expect(output).toMatch(/^src\/list\.ts.*(\n .*)*\bauthor\b/m);
  expect(output).toMatch(/^src\/db\.ts.*(\n .*)*'body' is missing/m);

  edit("src/post.ts", '@nestedIn("PostView", Author) ', "");
  expect(app.attempt("boilermates", "build")).toEqual({
    status: 1,
    output: expect.stringMatching(/Post\.author carries a whole User into PostView, with its .*passwordHash/),
  });
});
