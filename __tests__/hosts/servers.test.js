const { cpSync } = require("node:fs");
const { join } = require("node:path");
const { Host } = require("./host");
const { tsconfig } = require("./model-project");
const { recipes, SAME } = require("./recipes");
const { ALL_PASS, ON_SERVERS } = require("./roles-programs");

const GOOD = { email: " ada@example.com ", age: 36, password: "a long password" };
const BAD = { email: "ada", age: "36", password: "hunter2" };
const BAD_ISSUES = [
  { path: ["email"], code: "format", message: expect.any(String), params: { format: "email" } },
  { path: ["age"], code: "type", message: expect.any(String), params: { expected: "integer" } },
  { path: ["password"], code: "minLength", message: expect.any(String), params: { minLength: 12 } },
];
const PUBLIC = { id: 1, age: 36, role: "member" };

// Each serves a recipe, with routes beside it that show what a handler is given.
const SERVERS = {
  "src/seen.ts": `import { UserCreate } from "./user";
    import { rows } from "./users";
    export const seen = (input: unknown) => ({ isInstance: input instanceof UserCreate, input, rows });
    export const port = Number(process.argv[2]);`,
  "src/serve-trpc.ts": `import { initTRPC } from "@trpc/server";
    import { createHTTPServer } from "@trpc/server/adapters/standalone";
    import { port, seen } from "./seen";
    import { createContext, router } from "./trpc";
    import { UserCreate } from "./user";
    import { users } from "./users";
    const t = initTRPC.context<typeof createContext>().create({ errorFormatter: router._def._config.errorFormatter });
    const probes = t.router({
      seen: t.procedure.input(UserCreate.withoutChecks).mutation(({ input }) => seen(input)),
      seenBySchema: t.procedure.input(UserCreate.withoutChecks.schema).mutation(({ input }) => seen(input)),
      perRequest: t.procedure
        .input(UserCreate.withoutChecks)
        .use(async ({ getRawInput, next }) => next({ ctx: { result: await UserCreate.for(users).safeParse(await getRawInput()) } }))
        .mutation(({ ctx }) => ctx.result.issues),
    });
    createHTTPServer({ router: t.mergeRouters(router, probes), createContext }).listen(port, "127.0.0.1");`,
  "src/serve-hono.ts": `import { serve } from "@hono/node-server";
    import { sValidator } from "@hono/standard-validator";
    import { app } from "./hono";
    import { port, seen } from "./seen";
    import { UserCreate, UserForm } from "./user";
    app.post("/seen", sValidator("json", UserCreate.withoutChecks), (c) => c.json(seen(c.req.valid("json"))));
    app.post("/form", sValidator("form", UserForm.withoutChecks), (c) => c.json(c.req.valid("form")));
    serve({ fetch: app.fetch, port, hostname: "127.0.0.1" });`,
  "src/serve-fastify.ts": `import { app } from "./fastify";
    import { port, seen } from "./seen";
    import { UserCreate } from "./user";
    app.post("/seen", { schema: { body: UserCreate.withoutChecks } }, async (request) => seen(request.body));
    app.post("/down", { schema: { body: UserCreate.for({ hasEmail: () => Promise.reject(new Error("Down.")) }) } }, () => "Ran.");
    app.listen({ port, host: "127.0.0.1" });`,
  "src/trpc-client.ts": `import { createTRPCClient, httpLink } from "@trpc/client";
    import type { router } from "./trpc";
    export const signUp = (url: string) =>
      createTRPCClient<typeof router>({ links: [httpLink({ url })] }).signUp.mutate(${JSON.stringify(GOOD)});`,
  "src/serve-ajv.ts": `import Fastify from "fastify";
    import { port, seen } from "./seen";
    import { UserCreate } from "./user";
    const body = UserCreate.jsonSchema({ target: "draft-07" });
    Fastify().post("/seen", { schema: { body } }, async (request) => seen(request.body)).listen({ port, host: "127.0.0.1" });`,
};

const TYPES = `import { sValidator } from "@hono/standard-validator";
  import { createTRPCClient } from "@trpc/client";
  import { type inferRouterInputs, initTRPC } from "@trpc/server";
  import { Hono } from "hono";
  import { hc } from "hono/client";
  import { app as fastify } from "./fastify";
  import type { app as hono } from "./hono";
  import type { router } from "./trpc";
  import { UserCreate, UserSearch } from "./user";
  import { users as store } from "./users";
  ${SAME}
  const good = { email: "", age: 1, password: "" };

  same<inferRouterInputs<typeof router>["signUp"], UserCreate.Input>();
  initTRPC.create().procedure.input(UserCreate.for(store)).query(({ input }) => same<typeof input, UserCreate>());
  initTRPC.create().procedure.input(UserSearch).query(({ input }) => same<typeof input, UserSearch>());
  // @ts-expect-error this would skip its check
  initTRPC.create().procedure.input(UserCreate);
  // @ts-expect-error and so would this
  sValidator("json", UserCreate);
  const { signUp } = createTRPCClient<typeof router>({ links: [] });
  signUp.mutate(good).then((user) => {
    same<typeof user.role, "member" | "admin">();
    // @ts-expect-error the answer has no email
    user.email.length;
  });
  // @ts-expect-error text is no number
  signUp.mutate({ ...good, age: "1" });
  // @ts-expect-error the password is missing
  signUp.mutate({ email: "", age: 1 });
  // @ts-expect-error a client cannot choose its role
  signUp.mutate({ ...good, role: "admin" });

  new Hono().post("/", sValidator("json", UserCreate.for(store)), (c) => {
    const body = c.req.valid("json");
    same<typeof body, UserCreate>();
    return c.body(null);
  });
  const { users } = hc<typeof hono>("");
  users.$post({ json: good });
  users.$get({ query: { age: "1" } });
  users.$get({ query: { age: "1", role: "admin" } });
  // @ts-expect-error a key is misspelt
  users.$get({ query: { age: "1", rloe: "admin" } });
  // @ts-expect-error there is no such role
  users.$get({ query: { age: "1", role: "root" } });
  // @ts-expect-error the age is required
  users.$get({ query: { role: "admin" } });
  // @ts-expect-error text is no number
  users.$post({ json: { ...good, age: "1" } });

  fastify.post("/", { schema: { body: UserCreate.for(store), querystring: UserSearch } }, ({ body, query }) => {
    same<typeof body, UserCreate>();
    same<typeof query, UserSearch>();
  });`;

const CLIENT = `import createClient from "openapi-fetch";
  import type { components, paths } from "./api";
  ${SAME}
  const client = createClient<paths>();
  client.POST("/TopicInput", { body: { title: "", outline: { name: "", below: [{ name: "", below: [] }] } } });
  client.POST("/TopicPatch", { body: {} });
  // @ts-expect-error there is no such state
  client.POST("/TopicInput", { body: { title: "", state: "gone" } });
  // @ts-expect-error the title is required
  client.POST("/TopicInput", { body: {} });
  type View = components["schemas"]["TopicView"];
  client.POST("/TopicView").then(({ data }) => same<NonNullable<typeof data>["state"], "open" | "shut">());
  same<View["parent"], View | null>();
  same<View["replies"], View[]>();
  same<View["visits"], string | null>();
  same<Extract<keyof View, "secret">, never>();`;

const OPENAPI_TOOLS = ["@apidevtools/swagger-parser@12", "openapi-typescript@7", "openapi-fetch@0.17"];

let app;
beforeAll(() => {
  const { files, packages } = recipes("src", "tRPC", "Hono", "Fastify");
  app = new Host("servers").install([
    ...packages,
    ...OPENAPI_TOOLS,
    "@hono/node-server@2",
    "@trpc/client@11",
    "decimal.js@10",
    "typescript@~5.9",
    "@types/node@20",
  ]);
  cpSync(join(__dirname, "servers"), app.path("src"), { recursive: true });
  app.write({ ...files, ...SERVERS, ...ON_SERVERS, "tsconfig.json": tsconfig({ module: "nodenext", outDir: "dist" }) });
  app.run("boilermates", "build");
});
afterEach(() => app.stopServers());

const serve = (name, ...flags) => app.serve("node", (port) => [...flags, `dist/serve-${name}.js`, port]);
const NO_EVAL = "--disallow-code-generation-from-strings";

async function ask(url, init) {
  const response = await fetch(url, init);
  return { status: response.status, body: await response.json() };
}

const post = (url, body, headers) =>
  ask(url, { method: "POST", headers: { "content-type": "application/json", ...headers }, body: JSON.stringify(body) });

const FORGED = { ...GOOD, id: 9, role: "admin" };
const SEEN = {
  isInstance: true,
  input: { ...GOOD, email: "ada@example.com", newsletter: false },
  rows: [{ ...PUBLIC, email: "ada@example.com", newsletter: false }],
};

test("handlers are typed with the instance, and clients with its input", () => {
  app.write({ "src/types.ts": TYPES });
  expect(app.attempt("tsc", "--noEmit")).toEqual({ status: 0, output: "" });
  expect(app.run("boilermates", "check", "--strict")).toContain("4 companions up to date");
});

test("views, inputs and patches work in tRPC and Hono", () => {
  expect(app.run("node", "--test-reporter=tap", "dist/roles.js")).toMatch(ALL_PASS);
});

test.each(["responses", "chained", "decimal", "documents"])("the cases of servers/%s.ts pass", (name) => {
  const output = app.run("node", "--test-reporter=tap", `dist/${name}.js`);
  expect(output).toMatch(ALL_PASS);
  expect(output).not.toContain("strict mode");
});

test.each(["3.0.3", "3.1.0"])("a client compiles from an OpenAPI %s document", (version) => {
  const client = app.within(`client-${version}`);
  const script = `console.log(JSON.stringify(require("./dist/document").documentFor("${version}")))`;
  client.write({
    "api.json": app.run("node", "-e", script),
    "src/client.ts": CLIENT,
    "tsconfig.json": tsconfig({ module: "nodenext", noEmit: true }),
  });
  client.run("openapi-typescript", "api.json", "--output", "src/api.ts", "--default-non-nullable", "false");
  expect(client.attempt("tsc")).toEqual({ status: 0, output: "" });
});

describe("tRPC", () => {
  test("the client signs up, and a procedure gets an instance with no forged field", async () => {
    const url = await serve("trpc", NO_EVAL);
    const script = `require("./dist/trpc-client").signUp(process.argv[1]).then(JSON.stringify).then(console.log)`;
    expect(JSON.parse(app.run("node", "-e", script, url))).toEqual(PUBLIC);
    for (const procedure of ["seen", "seenBySchema"]) {
      expect((await post(`${url}/${procedure}`, FORGED)).body.result.data).toEqual(SEEN);
    }
  });

  test("bad input is a BAD_REQUEST with the issues, and without the password", async () => {
    const { status, body } = await post(`${await serve("trpc", NO_EVAL)}/signUp`, BAD);
    expect([status, body.error.data]).toMatchObject([400, { code: "BAD_REQUEST", issues: BAD_ISSUES }]);
    expect(JSON.stringify(body)).not.toContain(BAD.password);
  });
});

describe.each([
  ["hono", [NO_EVAL]],
  // Fastify compiles its own router and serialisers from strings.
  ["fastify", []],
])("%s", (name, flags) => {
  test("a good body is stored with no forged field, and a handler gets an instance", async () => {
    const url = await serve(name, ...flags);
    expect(await post(`${url}/users`, FORGED)).toEqual({ status: 201, body: PUBLIC });
    expect((await post(`${url}/seen`, FORGED)).body).toEqual(SEEN);
  });

  test("a bad body gets the issues and nothing else", async () => {
    const url = await serve(name, ...flags);
    expect(await post(`${url}/users`, BAD)).toEqual({ status: 400, body: { issues: BAD_ISSUES } });
    for (const body of [null, [GOOD]]) {
      expect(await post(`${url}/users`, body)).toMatchObject({
        status: 400,
        body: { issues: [{ path: [], code: "type" }] },
      });
    }
    expect((await post(`${url}/seen`, GOOD)).body.rows).toEqual([]);
  });

  test("a query string is read as text", async () => {
    const url = await serve(name, ...flags);
    await post(`${url}/users`, GOOD);
    expect(await ask(`${url}/users?age=36`)).toEqual({ status: 200, body: [PUBLIC] });
    for (const query of ["", "age=", "age=0x24", "age=36&age=37"]) {
      const { status, body } = await ask(`${url}/users?${query}`);
      expect([status, (body.issues ?? body.error).map(({ path }) => path)]).toEqual([400, [["age"]]]);
    }
  });
});

test.each([
  ["trpc", "signUp", (body) => body.error.data.issues],
  ["hono", "users", (body) => body.issues],
  ["fastify", "users", (body) => body.issues],
])("%s answers a taken email in the language that each request asks for", async (name, path, issuesIn) => {
  const url = `${await serve(name)}/${path}`;
  await post(url, GOOD);
  const answers = await Promise.all(
    ["fr-CA,fr;q=0.9", "en"].map((language) => post(url, { ...GOOD, age: 12 }, { "accept-language": language })),
  );
  expect(answers.map(({ status, body }) => [status, ...issuesIn(body).map(({ message }) => message)])).toEqual([
    [400, "Cette adresse est déjà utilisée.", "Doit valoir au moins 13."],
    [400, "Is taken.", "Must be at least 13."],
  ]);
});

test("a tRPC middleware runs the checks, as the docs say", async () => {
  const url = await serve("trpc");
  await post(`${url}/signUp`, GOOD);
  expect((await post(`${url}/perRequest`, GOOD)).body.result.data).toMatchObject([{ code: "taken" }]);
});

test("in Fastify, a check that cannot reach the database is the server's fault", async () => {
  expect((await post(`${await serve("fastify")}/down`, GOOD)).status).toBe(500);
});

test("Hono reads a form, and without a hook sends bad input back, as the docs warn", async () => {
  const url = await serve("hono", NO_EVAL);
  const body = new URLSearchParams({ ...FORGED, newsletter: "on" });
  expect((await ask(`${url}/form`, { method: "POST", body })).body).toEqual({ ...SEEN.input, newsletter: true });
  expect((await post(`${url}/seen`, BAD)).body.data).toEqual(BAD);
});

test("Fastify's own validator takes the draft-07 schema, and checks less, as the docs warn", async () => {
  const url = `${await serve("ajv")}/seen`;
  const loose = { ...FORGED, email: "ada@example.com", age: "36" };
  expect((await post(url, loose)).body).toMatchObject({ isInstance: false, input: { role: "admin", age: 36 } });
  expect(await post(url, { ...loose, age: 12 })).toMatchObject({
    status: 400,
    body: { message: "body/age must be >= 13" },
  });
  expect((await post(url, GOOD)).body.message).toBe('body/email must match format "email"');
});
