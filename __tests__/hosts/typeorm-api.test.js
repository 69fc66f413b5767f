const { Host } = require("./host");
const { ALL_PASS, ON_TYPEORM } = require("./roles-programs");

let app;
beforeAll(() => {
  app = Host.fromExample("typeorm-api").install(["@seriousme/openapi-schema-validator@2"]);
  app.write(ON_TYPEORM).run("npm", "run", "build");
});
afterAll(() => app.stopServers());

test("the built application saves a user, and serves Swagger's page with the variants", async () => {
  const url = await app.serve("env", (port) => [`PORT=${port}`, "npm", "run", "start:prod"]);

  const user = { email: "a@example.com", profile: { displayName: "A", bio: null } };
  const reply = await fetch(`${url}/users`, {
    method: "POST",
    headers: { "content-type": "application/json" },
    body: JSON.stringify({ ...user, password: "long enough" }),
  });
  expect([reply.status, await reply.json()]).toEqual([201, { id: 1, ...user }]);

  expect(await (await fetch(`${url}/docs`)).text()).toContain("swagger-ui");
  const document = await (await fetch(`${url}/docs-json`)).json();
  const { schemas } = document.components;
  const fields = Object.entries(schemas).map(([name, { properties }]) => [name, Object.keys(properties).join(" ")]);
  expect(Object.fromEntries(fields)).toMatchObject({
    UserResponse: "id email profile",
    ProfileResponse: "displayName bio",
  });

  const reference = (name) => ({ $ref: `#/components/schemas/${name}` });
  expect(document.paths["/users"].post.requestBody.content["application/json"].schema).toEqual(reference("UserCreate"));
  expect(schemas.UserCreate).toMatchObject({
    required: ["email", "password", "profile"],
    properties: {
      email: { type: "string", format: "email" },
      password: { minLength: 8, description: "Only its hash is stored." },
      profile: reference("ProfileCreate"),
    },
  });
  expect([schemas.ProfileCreate.required, schemas.ProfilePatch.required]).toEqual([["displayName"], undefined]);
  expect(JSON.stringify(document)).not.toMatch(/passwordHash|moderatorNote/);
  app.write({ "openapi.json": JSON.stringify(document) });
  expect(JSON.parse(app.run("validate-api", "openapi.json"))).toEqual({ valid: true });
});

test("views, inputs and patches work on entities", () => {
  expect(app.run("node", "--test-reporter=tap", "dist/roles/cases.js")).toMatch(ALL_PASS);
});

test("a relation that would leak across files stops the build", () => {
  const name = "src/users/entities/user.entity.ts";
  const source = app.read(name);
  app.write({ [name]: source.replace('@nestedIn("UserResponse", ProfileResponse)', "") });
  const result = app.attempt("npm", "run", "build");
  app.write({ [name]: source }).run("boilermates", "generate");
  expect(result).toEqual({
    status: 1,
    output: expect.stringMatching(/carries a whole Profile into UserResponse, with its id and moderatorNote/),
  });
});

test("its end-to-end tests type-check, and pass under ts-jest", () => {
  app.run("tsc", "--noEmit");
  expect(app.run("npm", "run", "test:e2e")).toMatch(/Tests: +(\d+) passed, \1 total/);
});
