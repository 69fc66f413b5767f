const { languageServer, languageService } = require("./blame/completers");
const { modelProject, PRELUDE } = require("./blame/project");

const listing = (list) => `import * as b from "boilermates.macro"; @b.view("V", ${list}) class A { id!: 1; name!: 1 }`;

/** A call with the cursor at `|`, and all that should be offered there. */
const CASES = [
  ["User.from(create, { | })", "id passwordHash role"],
  ["User.from(create, { id: 1, | })", "passwordHash role"],
  ['User.from(create, { id: 1, passwordHash: "h", | })', "role"],
  ['User.from(create, { role: "|" })', "admin member"],
  ["User.from(view, { | })", "passwordHash"],
  ["UserView.from(user, { | })", "url"],
  ["UserView.from(create, { | })", "id role url"],
  ["UserView.from(create, { u| })", "id role url"],
  ["Job.from(draft, { | })", "onDone retries"],
  ["Tag.from(tag, { | })", "id slug"],
  ["Box.from(box, { | })", "id owner"],
  ["Box.from(boxView, { | })", "owner"],
  ["Page.from(page, { | })", "sortedBy total"],
  ["PostView.from(row, { | })", "link"],
  ["PostView.from(post, { | })", "id link"],
  ["signup.into(Member, { | })", "id level passwordHash"],
  [listing('"|"'), "id name"],
  [listing('"id", "|", { keys: "snake_case" }'), "id name"],
].map(([call, offered], index) => ({ call, offered, name: `call-${index}.ts` }));

const folder = modelProject();
for (const { call, name } of CASES) folder.write({ [name]: PRELUDE + call.replace("|", "") });

describe.each([
  ["TypeScript 5.9's language service", languageService],
  ["TypeScript 7's language server", languageServer],
])("%s", (_, start) => {
  let editor;
  beforeAll(async () => (editor = await start(folder)));
  afterAll(() => editor.close());

  test.each(CASES)("$call", async ({ call, offered, name }) => {
    const names = await editor.complete(name, PRELUDE + call.split("|")[0]);
    expect(names.sort().join(" ")).toBe(offered);
  });
});
