const { cpSync } = require("node:fs");
const { join } = require("node:path");
const { Host } = require("./host");

// Serves the application, and beside it what the test needs to see of its insides.
const HARNESS = `
  const { start } = require("./dist/server");
  const { getMetadataArgsStorage } = require("typeorm");
  const { UserCreate, UserPatch, UserResponse } = require("./dist/user");
  const { writeFileSync } = require("node:fs");
  start(Number(process.argv[2])).then(async ({ database }) => {
    const storage = getMetadataArgsStorage();
    const typeOf = (owner, key) => Reflect.getMetadata("design:type", owner.prototype, key)?.name;
    const tables = await database.query("SELECT name FROM sqlite_master WHERE type = 'table' AND name NOT LIKE 'sqlite%' ORDER BY name");
    writeFileSync("insides.json", JSON.stringify({
      tables: tables.map(({ name }) => name),
      mapped: [...new Set([...storage.tables, ...storage.columns, ...storage.relations].map(({ target }) => target.name))].sort(),
      types: [typeOf(UserCreate, "password"), typeOf(UserPatch, "email"), typeOf(UserPatch, "profile"), typeOf(UserResponse, "profile")],
      patchKeys: Object.keys(UserPatch.of({ email: "a@example.com" })),
    }));
  });`;

const NEW_USER = { email: "a@example.com", password: "long enough", profile: { displayName: "A", bio: "Hello" } };

let app;
let url;
beforeAll(async () => {
  app = new Host("babel-metadata");
  cpSync(join(__dirname, "babel-metadata"), app.root, { recursive: true });
  app.install().run("npm", "run", "build");
  url = await app.write({ "harness.js": HARNESS }).serve("node", (port) => ["harness.js", port]);
});
afterAll(() => app.stopServers());

async function send(method, path, body) {
  const reply = await fetch(url + path, { method, body: typeof body === "string" ? body : JSON.stringify(body) });
  return [reply.status, await reply.json()];
}

test("posts, patches and reads, and no response holds a password, its hash or a moderator's note", async () => {
  const forged = { id: 99, passwordHash: "forged" };
  const user = { id: 1, email: "a@example.com", profile: { displayName: "A", bio: "Hello" } };
  expect(await send("POST", "/users", { ...NEW_USER, ...forged })).toEqual([201, user]);

  user.profile.displayName = "B";
  expect(await send("PATCH", "/users/1", { ...forged, profile: { displayName: "B" } })).toEqual([200, user]);
  expect(await send("GET", "/users/1")).toEqual([200, user]);

  user.profile.bio = null;
  expect(await send("PATCH", "/users/1", { profile: { bio: null } })).toEqual([200, user]);
  expect(await send("GET", "/users/1")).toEqual([200, user]);
  expect((await send("GET", "/users/99"))[0]).toBe(404);
});

test.each([
  ["POST", { ...NEW_USER, email: "nope" }, /email/],
  ["POST", { ...NEW_USER, password: "short" }, /password/],
  ["POST", { ...NEW_USER, profile: undefined }, /profile/],
  ["POST", { ...NEW_USER, profile: { displayName: "" } }, /displayName/],
  ["POST", "{", /JSON/],
  ["PATCH", { email: null }, /email/],
  ["PATCH", { profile: "text" }, /profile/],
  ["PATCH", { profile: [] }, /profile/],
  ["PATCH", { profile: { displayName: 5 } }, /displayName/],
])("%s %j gets a 400", async (method, body, error) => {
  const [, { id }] = await send("POST", "/users", NEW_USER);
  expect(await send(method, method === "POST" ? "/users" : `/users/${id}`, body)).toEqual([
    400,
    { error: expect.stringMatching(error) },
  ]);
});

test("only the entities have tables, and decorator metadata sees the variants' fields", () => {
  expect(JSON.parse(app.read("insides.json"))).toEqual({
    tables: ["profile", "user"],
    mapped: ["Profile", "User"],
    types: ["String", "String", "ProfilePatch", "ProfileResponse"],
    patchKeys: ["email"],
  });
});
