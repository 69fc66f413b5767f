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
const [firstScreen] = stepsOf(readme);
const guide = stepsOf(checkout.read("docs/guide.md"));

let app;
beforeAll(() => {
  const tools = /^npm install --save-dev \S+\.tgz (.*)$/m.exec(readme)[1].split(" ");
  app = new Host("guide").install([...tools, "react@19", "react-dom@19", "@types/react@19", "@types/react-dom@19"]);
  const tsconfig = JSON.parse(/`tsconfig.json`[^]*?```json\n([^]*?)```/.exec(readme)[1]);
  tsconfig.compilerOptions.jsx = "react-jsx";
  app.write({ "tsconfig.json": JSON.stringify(tsconfig) });
});

function expectStep({ files, output }) {
  expect(app.write(files).run("boilermates", "build")).toBe("");
  expect(app.run("node", "dist/main.js")).toBe(output);
  app.run("boilermates", "check", "--strict");
}

test("the README's example type-checks, and prints what the README shows", () => {
  expectStep(firstScreen);
  app.remove("src");
});

test("the guide has its steps", () => expect(guide).toHaveLength(6));

test.each(guide)("the guide's step with $names type-checks, and prints what the guide shows", expectStep);

test("what the guide says does not compile, does not", () => {
  const edit = (name, from, to) => app.write({ [name]: app.read(name).replace(from, to) });
  edit("src/users.ts", "{ passwordHash: hash(signup.password) }", "{}");
  edit("src/posts.ts", "PostView.from(withAuthor(row))", "PostView.from(row)");
  edit("src/list.ts", "rows.map(PostView.from)", "rows");
  const { output } = app.attempt("tsc", "--noEmit");
  expect(new Set(output.match(/^src\/\w+/gm))).toEqual(new Set(["src/users", "src/posts", "src/list"]));

  edit("src/post.ts", '@nestedIn("PostView", UserPublic) ', "");
  expect(app.attempt("boilermates", "check")).toEqual({
    status: 1,
    output: expect.stringMatching(/Post\.author carries a whole User into PostView, with its .*passwordHash/),
  });
});
