const { Host } = require("./host");

let app;
beforeAll(() => {
  app = Host.fromExample("typeorm-api").install();
});
afterAll(() => app.stopServers());

test("the built application saves a user, and serves Swagger's page with the variants", async () => {
  app.run("npm", "run", "build");
  const url = await app.serve("env", (port) => [`PORT=${port}`, "npm", "run", "start:prod"]);

  const user = { email: "a@example.com", profile: { displayName: "A", bio: null } };
  const reply = await fetch(`${url}/users`, {
    method: "POST",
    headers: { "content-type": "application/json" },
    body: JSON.stringify({ ...user, password: "long enough" }),
  });
  expect([reply.status, await reply.json()]).toEqual([201, { id: 1, ...user }]);

  expect(await (await fetch(`${url}/docs`)).text()).toContain("swagger-ui");
  const { schemas } = (await (await fetch(`${url}/docs-json`)).json()).components;
  const fields = Object.entries(schemas).map(([name, { properties }]) => [name, Object.keys(properties).join(" ")]);
  expect(Object.fromEntries(fields)).toEqual({
    UserCreate: "email password profile",
    UserPatch: "email profile",
    UserResponse: "id email profile",
    ProfileCreate: "displayName bio",
    ProfilePatch: "displayName bio",
    ProfileResponse: "displayName bio",
  });
});

test("its end-to-end tests type-check, and pass under ts-jest", () => {
  app.run("tsc", "--noEmit");
  expect(app.run("npm", "run", "test:e2e")).toMatch(/Tests: +(\d+) passed, \1 total/);
});
