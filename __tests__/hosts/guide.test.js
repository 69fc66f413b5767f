// The README and the guide, word for word, under `boilermates build` and under Babel with babel-plugin-macros.
const { buildSync } = require("esbuild");
const { Project, ROOT } = require("../support/project");
const { Host } = require("./host");

const checkout = new Project(ROOT);

/** The blocks that start with the name of their file. */
const filesIn = (text) =>
  Object.fromEntries(Array.from(text.matchAll(/^```\w+\n(\/\/ (\S+)\n[^]*?)^```/gm), ([, code, name]) => [name, code]));

/** Each block of output on a page, with the files that are shown since the one before. The last of those prints it. */
function stepsOf(page) {
  return Array.from(page.matchAll(/([^]*?)^```text\n([^]*?)^```/gm), ([, before, output]) => {
    const files = filesIn(before);
    const names = Object.keys(files);
    return { files, output, names: names.join(", "), entry: names.at(-1).replace(/^src(.*)ts$/, "dist$1js") };
  });
}

const readme = checkout.read("README.md");
const examples = stepsOf(readme);
const guide = stepsOf(checkout.read("docs/guide.md"));
const savedAs = (name) => new RegExp(`\`${name}\`:\\s*\`\`\`json\\n([^]*?)\`\`\``).exec(readme)[1];
const packagesIn = (line) => line.exec(readme)[1].split(" ");

let app;
beforeAll(() => {
  app = new Host("guide").write({ "package.json": '{ "type": "module" }' });
  app.install([
    ...packagesIn(/^npm install \S+\.tgz (\w.*)$/m),
    ...packagesIn(/^npm install --save-dev (@babel.*)$/m),
    ...["prisma@7", "@prisma/client@7", "@prisma/adapter-libsql@7"],
  ]);
  app.write({ "tsconfig.json": savedAs("tsconfig.json"), "babel.config.json": savedAs("babel.config.json") });
  app.run("boilermates", "init");
});

/** What `run` gives after each of the two builds. The first also checks the types. */
function underBoth(project, run) {
  const builds = [
    () => expect(project.run("boilermates", "build")).toBe(""),
    () => project.run("babel", .../^npx babel (.*) &&/m.exec(readme)[1].split(" ")),
  ];
  const results = builds.map((build) => {
    project.remove("dist");
    build();
    return run();
  });
  project.run("boilermates", "check", "--strict");
  return results;
}

function expectSteps(steps) {
  for (const { files } of steps) app.write(files);
  const outputs = steps.map(({ output }) => output);
  expect(underBoth(app, () => steps.map(({ entry }) => app.run("node", entry)))).toEqual([outputs, outputs]);
}

test("the README's examples type-check, and print what the README shows", () => {
  expect(examples.map(({ entry }) => entry)).toEqual(["dist/main.js", "dist/note.js", "dist/order.js"]);
  expectSteps(examples);
  expect(app.list("src")).toEqual(["main.ts", "note.ts", "order.ts", "schema.ts", "user.ts"]);
  app.remove("src");
});

test("the README's route checks a request, and stores and sends it with Prisma", () => {
  // As in Next.js, a bundler resolves the imports. Its configuration has tests of its own.
  const { "next.config.ts": _, ...files } = filesIn(/^### With Prisma[^]*?^### /m.exec(readme)[0]);
  const site = app.within("site").write({
    ...files,
    "package.json": '{ "type": "module" }',
    "tsconfig.json": savedAs("tsconfig.json").replace('"nodenext"', '"esnext", "moduleResolution": "bundler"'),
    "babel.config.json": savedAs("babel.config.json"),
    "src/db.ts": `import { PrismaLibSql } from "@prisma/adapter-libsql";
      import { PrismaClient } from "./generated/prisma/client";
      export const prisma = new PrismaClient({ adapter: new PrismaLibSql({ url: "file:site.db" }) });`,
    "src/main.ts": `import { POST } from "./app/authors/route";
      import { prisma } from "./db";
      await prisma.$executeRaw\`create table Author (id integer primary key, email, bio)\`;
      await prisma.$executeRaw\`create table Book (id integer primary key, price decimal, pages integer, authorId integer)\`;
      const answers = [];
      for (const [price, pages] of [["free", 1.5], ["2.5", 1], ["3", 1]]) {
        const body = JSON.stringify({ id: 7, email: "ada@example.com", books: [{ price, pages }] });
        const response = await POST(new Request("http://localhost/authors", { method: "POST", body }));
        answers.push([response.status, await response.json()]);
      }
      console.log(JSON.stringify(answers));`,
  });
  const offline = ["CHECKPOINT_DISABLE=1", "PRISMA_SCHEMA_ENGINE_BINARY=/bin/true"];
  site.run("env", ...offline, app.path("node_modules/.bin/prisma"), "generate");
  site.run("boilermates", "init");

  const results = underBoth(site, () => {
    site.remove("site.db");
    const paths = { entryPoints: [site.path("dist/main.js")], outfile: site.path("dist/bundle.js") };
    buildSync({ ...paths, bundle: true, format: "esm", packages: "external", platform: "node" });
    return JSON.parse(site.run("node", "dist/bundle.js"));
  });
  app.remove("site");
  const answers = [
    [
      400,
      {
        issues: [
          expect.objectContaining({ path: ["books", 0, "price"], code: "pattern" }),
          expect.objectContaining({ path: ["books", 0, "pages"], code: "type" }),
        ],
      },
    ],
    [201, { id: 1, bio: null, books: [{ id: 1, price: "2.50" }] }],
    [400, { issues: [expect.objectContaining({ path: ["email"], code: "taken" })] }],
  ];
  expect(results).toEqual([answers, answers]);
});

test("the guide has its steps", () => expect(guide).toHaveLength(2));

test.each(guide)("the guide's step with $names type-checks, and prints what the guide shows", (step) => {
  expectSteps([step]);
});

test("what the guide says does not compile, does not", () => {
  const edit = (name, from, to) => app.write({ [name]: app.read(name).replace(from, to) });
  edit("src/api.ts", ", passwordHash: hash(signup.password)", "");
  edit("src/api.ts", "Author.from(row)", "row");
  const { output } = app.attempt("tsc", "--noEmit");
  expect(output).toMatch(/^src\/api\.ts.*(\n .*)*passwordHash/m);
  expect(output).toMatch(/^src\/api\.ts.*(\n .*)*type 'Author'/m);

  edit("src/post.ts", '@nestedIn("PostView", Author) ', "");
  expect(app.attempt("boilermates", "build")).toEqual({
    status: 1,
    output: expect.stringMatching(/Post\.author carries a whole User into PostView, with its .*passwordHash/),
  });
});
