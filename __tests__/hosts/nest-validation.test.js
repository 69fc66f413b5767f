const { readdirSync, renameSync } = require("node:fs");
const { Project, ROOT } = require("../support/project");
const { Host } = require("./host");
const { COMPILER_OPTIONS, configure } = require("./nest-project");

const api = new Project(`${__dirname}/nest-api`);
const recipe = (name) => new Project(ROOT).read("docs/nestjs.md").split(`// ${name}\n`)[1].split("```")[0];

function sources(version) {
  const controllers = {
    topics: "Topics, Unchecked",
    lists: "Lists",
    payments: "Payments",
    ...(version === 12 && { named: "Named" }),
  };
  const imports = Object.entries(controllers).map(
    ([file, names]) => `import { ${names} } from "./${file}.controller.js";`,
  );
  const names = readdirSync(api.root).filter((name) => version === 12 || name !== "named.controller.ts");
  return {
    ...Object.fromEntries(names.map((name) => [`src/${name}`, api.read(name)])),
    "src/lists.controller.ts": recipe("lists.controller.ts"),
    "src/accounts.module.ts": recipe("accounts.module.ts"),
    "src/controllers.ts": `${imports.join("\n")}\nexport const controllers = [${Object.values(controllers)}];`,
  };
}

const TOPIC = { title: "ab", level: null, stage: "draft" };
const reference = (name) => ({ $ref: `#/components/schemas/${name}` });
const listOf = (name) => ({ type: "array", items: reference(name) });
const refusal = (...message) => [400, expect.objectContaining({ message })];
const fault = (text) => [500, { message: expect.stringContaining(text) }];

describe.each([
  [11, "commonjs", "typescript@5.9"],
  [12, "module", "typescript@6.0"],
])("Nest %i", (version, type, typescript) => {
  let app;
  let url;
  let report;
  let built;
  beforeAll(async () => {
    const nest = ["cli", "common", "core", "platform-express", "swagger"].map((part) => `@nestjs/${part}@${version}`);
    app = new Host(`nest-${version}-validation`).write({
      "package.json": JSON.stringify({ private: true, type }),
      "tsconfig.json": JSON.stringify({ compilerOptions: COMPILER_OPTIONS, include: ["src"] }),
      ...sources(version),
    });
    const others = ["class-transformer", "class-validator", "reflect-metadata", "rxjs", "zod@4"];
    app.install([...nest, ...others, typescript, "@types/node@20", "@seriousme/openapi-schema-validator@2"]);
    built = configure(app, { plugins: ["boilermates.macro/nest", "@nestjs/swagger"] }).run("nest", "build");
    url = await app.serve("node", (port) => ["dist/main.js", port]);
    [, report] = await send("/report");
  });
  afterAll(() => app.stopServers());

  async function send(path, body) {
    const post = body && {
      method: "POST",
      headers: { "content-type": "application/json" },
      body: JSON.stringify(body),
    };
    const reply = await fetch(url + path, post);
    return [reply.status, await reply.json()];
  }

  const onNest12 = (rows) => (version === 12 ? rows : []);

  test("the build warns of a mapped type that drops an input's checks, and its advice restores them", async () => {
    expect(built.match(/\w+ takes .* without the checks/g)).toEqual([expect.stringMatching(/^Copy takes title/)]);
    expect(await send("/marked-copy", { title: "a", extra: "X" })).toEqual(
      refusal("title: Must have at least 2 characters."),
    );
    expect(await send("/marked-copy", { title: "ab", extra: "x" })).toEqual(refusal("extra must be uppercase"));
    expect((await send("/marked-copy", { title: "ab", extra: "X" }))[0]).toBe(201);
  });

  describe("checks", () => {
    let accounts;
    beforeAll(async () => (accounts = await app.serve("node", (port) => ["dist/accounts.main.js", port])));
    const [taken, free] = [{ email: "ada@example.com" }, { email: "new@example.com" }];

    async function ask(method, path, body, headers) {
      const init = { method, headers: { "content-type": "application/json", ...headers }, body: JSON.stringify(body) };
      const reply = await fetch(`${accounts}/accounts${path}`, init);
      return [reply.status, await reply.json()];
    }

    test("get an injected repository, and are answered in the request's language", async () => {
      expect(await ask("POST", "", free)).toEqual([201, free]);
      expect(await ask("POST", "", taken)).toEqual(refusal("email: Is taken."));
      expect(await ask("POST", "", { ...taken, team: 1 }, { "accept-language": "de, fr;q=0.8, en;q=0.5" })).toEqual(
        refusal("email: Cette adresse est déjà utilisée.", "team: Doit être un texte."),
      );
      expect(await ask("POST", "/many", [free, taken])).toEqual(refusal("1.email: Is taken."));
      expect((await ask("POST", "", { email: "down@example.com" }))[0]).toBe(500);
    });

    test("each get the user of their own request", async () => {
      const users = Array.from({ length: 20 }, (_, at) => `u${at % 2}`);
      const answers = await Promise.all(
        users.map((user) => ask("POST", "", { ...free, team: "u0" }, { "x-user": user })),
      );
      expect(answers.map(([status]) => status)).toEqual(users.map((user) => (user === "u0" ? 201 : 400)));
    });

    test("get a patch's stored row", async () => {
      expect(await ask("PATCH", "/1", taken)).toEqual([200, taken]);
      expect(await ask("PATCH", "/2", taken)).toEqual(refusal("email: Is taken."));
    });

    test("are never skipped, and leave the document as it is", async () => {
      const { outcomes, schemas } = await (await fetch(`${accounts}/report`)).json();
      expect(outcomes).toEqual([
        expect.stringContaining("AccountInput has checks. Give ParsePipe the option context"),
        expect.stringContaining("Register it with ParsePipe.providers"),
        { email: "a@example.com" },
      ]);
      expect(schemas.AccountInput.required).toEqual(["email"]);
    });
  });

  test("oneOf, sentAs and a page are checked, sent and described", async () => {
    const since = "2030-01-31";
    expect(await send("/payments", { kind: "bank", since })).toEqual([
      201,
      { kind: "bank", since: `${since}T00:00:00.000Z` },
    ]);
    expect(await send("/payments", { kind: "cash" })).toEqual(refusal('kind: Must be "card" or "bank".'));
    expect(await send("/cards")).toEqual([200, { items: [{ kind: "card", scheme: "visa" }] }]);

    const { paths, components } = report.named;
    const [card, bank] = ["CardInput", "BankInput"].map(reference);
    expect(paths["/payments"].post.requestBody.content["application/json"].schema).toEqual(reference("Payment"));
    expect(paths["/cards"].get.responses[200].content["application/json"].schema).toEqual(
      reference("PageViewOfCardView"),
    );
    expect(components.schemas).toMatchObject({
      Payment: {
        oneOf: [card, bank],
        discriminator: { propertyName: "kind", mapping: { card: card.$ref, bank: bank.$ref } },
      },
      BankInput: { properties: { since: { type: "string", format: "date" } } },
      CardView: { properties: { scheme: reference("Scheme") } },
      Scheme: { "x-enum-varnames": ["Visa"] },
    });
    app.write({ "openapi.json": JSON.stringify(report.named) });
    expect(JSON.parse(app.attempt("validate-api", "openapi.json").output)).toEqual({ valid: true });
  });

  describe("ParsePipe", () => {
    test.each([
      ["/input", { title: "ab", admin: true }, [201, { TopicInput: TOPIC }]],
      [
        "/input",
        { title: "a", level: "1" },
        refusal("title: Must have at least 2 characters.", "level: Must be 1, 2 or null."),
      ],
      ["/input", [], refusal("body: Must be an object.")],
      ["/patch", { level: 2, id: 9 }, [201, { TopicPatch: { level: 2 } }]],
      ["/outline", { weight: 1, below: [{ weight: 0 }] }, refusal("below.0.weight: Must be more than 0.")],
      ["/part", { author: { name: "A", salary: 1 } }, [201, { AuthorInput: { name: "A" } }]],
      ["/part", { author: {} }, refusal("author.name: Is required.")],
      ["/list", [{ title: "ab", admin: true }], [201, [TOPIC]]],
      ["/list", [{}], refusal("0.title: Is required.")],
      [
        "/page?page=2&stage=live&range[from]=3",
        undefined,
        [200, { PageQuery: { page: 2, stage: "live", range: { from: 3 } } }],
      ],
      ["/page?page=x&stage=live", undefined, refusal("page: Must be a whole number.")],
      ['/filter?f={"id":4}', undefined, [200, { TopicKey: { id: 4 } }]],
      ["/filter?f={", undefined, refusal("f: Must be an object.")],
      ["/key/4", undefined, [200, { TopicKey: { id: 4 } }]],
      ["/number/4", undefined, [200, [4, { anything: true }]]],
      ["/token", { token: "t" }, [201, ["t"]]],
      ...onNest12([
        ["/named/class", { title: "ab" }, [201, { TopicInput: TOPIC }]],
        ["/named/outline", {}, refusal("weight: Is required.")],
        ["/named/list", [{ title: "ab" }], [201, [{ TopicInput: TOPIC }]]],
        ["/named/zod", { n: 1, more: 2 }, [201, { n: 1 }]],
        ["/named/zod", { n: "1" }, refusal("n: No.")],
      ]),
    ])("parses %s %j", async (path, body, expected) => {
      expect(await send(path, body)).toEqual(expected);
    });

    test.each([
      ["/old", { name: "A", admin: true }, [201, { OldDto: { name: "A" } }]],
      ["/old", { name: 1 }, refusal("name must be a string")],
      ["/old?page=2", undefined, [200, { OldQuery: { page: 2 } }]],
      ["/both", { code: " AB " }, [201, { Both: { code: "AB", undecorated: 1 } }]],
      ["/both", { code: "A" }, refusal("code: Must have at least 2 characters.")],
      ["/both", { code: "ab" }, refusal("code must be uppercase")],
      ["/coupon", { code: "ab" }, refusal("code must be uppercase")],
      ["/holder", { both: { code: "ab" } }, refusal("both.code must be uppercase")],
    ])("runs class-validator on %s %j", async (path, body, expected) => {
      expect(await send(path, body)).toEqual(expected);
    });

    test.each([
      ["/unchecked/view", "this @Body(): TopicView is a view"],
      ["/unchecked/context", "TopicForViewer is a view"],
      ["/unchecked/self", "Topic is not an input"],
      ["/unchecked/bare", "Bare is not an input"],
      ["/unchecked/heir", "Mark Heir @validated too"],
      ["/unchecked/array", "listSchema"],
      ["/unchecked/type", "import type"],
      ["/unchecked/key", 'this @Body("title"): nothing checks a String'],
      ["/unchecked/query", "this @Query(): Bare is not an input"],
      ["/holder", "OldHolder.author holds AuthorInput"],
      ...onNest12([["/named/views", "is a view"]]),
    ])("fails closed on %s", async (path, text) => {
      expect(await send(path, { ...TOPIC, id: 1, author: { name: "A" } })).toEqual(fault(text));
    });

    test("takes no missing body for an empty patch", async () => {
      const reply = await fetch(`${url}/patch`, { method: "POST", body: '{"title":"sent as text"}' });
      expect([reply.status, await reply.json()]).toEqual(refusal("body: Is required."));
    });

    test("makes its exceptions as ValidationPipe's options say, for both kinds of class", () => {
      const { status, silent, grouped, errors, issues } = report.refusals;
      const message = "Must be a string.";
      expect(status).toMatchObject([{ statusCode: 422, message: [`author.name: ${message}`] }, { statusCode: 422 }]);
      expect(silent).toEqual(Array(2).fill({ statusCode: 400, message: "Bad Request" }));
      expect(grouped[0]).toEqual({ statusCode: 400, error: "Bad Request", message: { "author.name": [message] } });
      expect(errors).toMatchObject([
        { errors: [{ property: "author", children: [{ property: "name", constraints: { type: message } }] }] },
        { errors: [{ property: "name" }] },
      ]);
      expect(issues).toEqual([
        { type: "body", issues: [{ path: ["author", "name"], code: "type", message, params: { expected: "string" } }] },
        "theirs",
      ]);
    });

    test("does as Nest's pipes do with raw bodies, long refusals, prototype keys and custom decorators", () => {
      app.write({
        "src/loose.ts": `import { validated } from "boilermates.macro";
          @validated export class Loose { lists?: Record<string, number[]>; any?: unknown; prototype?: string }`,
      });
      app.run("nest", "build");
      const script = `const { ParsePipe } = require("boilermates.macro/nest/pipe");
        import("./dist/loose.js").then(async ({ Loose }) => {
          const send = (value, argument, options) =>
            new ParsePipe(options).transform(value, { type: "body", metatype: Loose, ...argument }).catch((error) => error.response?.message ?? error.message);
          const long = { lists: { ["k".repeat(90000)]: Array(100).fill("") } };
          console.log(JSON.stringify([
            String(await send(Buffer.from("signed"), { metatype: Buffer })),
            (await send({}, { metatype: Buffer })).includes("nothing checks a Buffer"),
            (await send(long)).length,
            (await send(long, {}, { maxErrorMessagesLength: 10 })).map((line) => line.slice(-38 - 200)),
            String(await send(Buffer.from("or undefined"), { metatype: Object })),
            await send(JSON.parse('{ "prototype": "own", "any": [{ "__proto__": 1, "constructor": 2, "a": 3 }] }')),
            await send(1, { type: "custom", schema: Loose }),
            await send(1, { type: "custom", schema: Loose }, { validateCustomDecorators: true }),
          ]));
        });`;
      expect(JSON.parse(app.run("node", "--no-warnings", "--input-type=commonjs", "-e", script))).toEqual([
        "signed",
        true,
        13,
        [`lists.${"k".repeat(194)}: Must be a number.`, "Further validation errors were omitted"],
        "or undefined",
        { prototype: "own", any: [{ a: 3 }] },
        1,
        ["custom: Must be an object."],
      ]);
    });

    test("works without class-validator, and loads nothing of the compiler", () => {
      const script = `const { ParsePipe } = require("boilermates.macro/nest/pipe");
        require("boilermates.macro/nest/swagger");
        const pipe = new ParsePipe({ transform: true });
        import("./dist/topic.entity.js").then(async ({ AuthorInput }) => console.log(JSON.stringify([
          await pipe.transform({ name: "A", salary: 1 }, { type: "body", metatype: AuthorInput }),
          await pipe.transform("4", { type: "param", data: "id", metatype: Number }),
          Object.keys(require.cache).filter((path) => /@babel|boilermates.macro.(?!dist.app.)/.test(path)),
        ])));`;
      const [present, away] = [app.path("node_modules/class-validator"), app.path("class-validator")];
      renameSync(present, away);
      const result = app.attempt("node", "--no-warnings", "--input-type=commonjs", "-e", script);
      renameSync(away, present);
      expect(result).toEqual({ status: 0, output: '[{"name":"A"},4,[]]\n' });
    });
  });

  describe.each(["3.0", "3.1"])("createDocument, for OpenAPI %s", (openapi) => {
    let schemas;
    let paths;
    beforeAll(() => {
      paths = report[openapi].document.paths;
      schemas = report[openapi].document.components.schemas;
    });
    const bodyOf = (path) => paths[path].post.requestBody.content["application/json"].schema;
    const replyOf = (path, method = "get") =>
      Object.values(paths[path][method].responses)[0].content["application/json"].schema;

    test("is valid, and leaves no placeholder", () => {
      const text = JSON.stringify(report[openapi].document);
      app.write({ "openapi.json": text });
      expect(JSON.parse(app.attempt("validate-api", "openapi.json").output)).toEqual({ valid: true });
      expect(text).not.toContain("boilermates");
    });

    test("shows what jsonSchema shows, for bodies and for what is returned", () => {
      const { components } = report[openapi];
      expect(Object.keys(components)).toHaveLength(8);
      for (const [name, schema] of Object.entries(components)) expect(schemas[name]).toEqual(schema);
      expect(["/input", "/patch", "/outline", "/list"].map(bodyOf)).toEqual([
        ...["TopicInput", "TopicPatch", "Outline"].map(reference),
        listOf("TopicInput"),
      ]);
      expect([replyOf("/views"), replyOf("/mine"), replyOf("/outline", "post"), replyOf("/by-hand")]).toEqual([
        listOf("TopicView"),
        ...["TopicForViewer", "OutlineOutput", "TopicPatch"].map(reference),
      ]);
    });

    test("describes a class under one name of the query as a client has to send it", () => {
      expect(paths["/filter"].get.parameters).toEqual([
        { name: "f", in: "query", required: true, content: { "application/json": { schema: reference("TopicKey") } } },
      ]);
    });

    test("spreads a class into parameters", () => {
      const { page, stage, range, by } = report[openapi].query.PageQuery.properties;
      const nested = { in: "query", required: false, style: "deepObject", explode: true };
      expect(paths["/page"].get.parameters).toEqual([
        { name: "page", in: "query", required: false, description: "Counted from 1.", schema: page },
        { name: "stage", in: "query", required: true, description: "By hand.", schema: stage },
        { name: "range", ...nested, schema: range },
        { name: "by", ...nested, schema: by },
      ]);
      expect(paths["/key/{id}"].get.parameters).toMatchObject([
        { name: "id", in: "path", schema: { type: "integer" } },
      ]);
      expect(schemas).not.toHaveProperty("PageQuery");
    });

    test("takes names and words from Swagger's decorators, but no rules", () => {
      expect(bodyOf("/rack")).toEqual(reference("Shelf"));
      const label = openapi === "3.0" ? { allOf: [reference("Label")] } : reference("Label");
      expect(schemas.Shelf.properties).toEqual({ label: { ...label, description: "On its front." } });
      expect(schemas.Label.properties).toEqual({ text: { type: "string", minLength: 1, example: "red" } });
    });

    test("leaves other classes to Swagger, which lists only the fields that they have", () => {
      const watts = { type: "object", properties: { watts: { type: "number" } } };
      expect([schemas.Lamp, schemas.LampPatch]).toEqual([{ ...watts, required: ["watts"] }, watts]);
      expect(Object.keys(schemas.Topic.properties)).toEqual(["id", "title", "level", "stage", "author"]);
      expect(schemas.OldPage.properties).toEqual({ items: listOf("TopicView") });
    });

    if (version !== 12) return;
    test("describes a schema that is named, and hides what @ApiHideProperty() does", () => {
      expect(["/named/class", "/named/outline", "/named/list", "/named/zod"].map(bodyOf)).toMatchObject([
        ...["TopicInput", "Outline"].map(reference),
        listOf("TopicInput"),
        { properties: { n: { type: "number" } } },
      ]);
      expect(replyOf("/named/page")).toEqual(listOf("TopicView"));
      const schemasOf = (path) =>
        paths[path].get.parameters.map(({ name, required, schema }) => [name, required, schema]);
      expect(schemasOf("/named/page")).toEqual(schemasOf("/page"));
      expect(JSON.stringify([paths["/named/hiding"], schemas.Hiding]).match(/"(shown|internal)"/g)).toEqual(
        Array(3).fill('"shown"'),
      );
    });
  });

  test("createDocument refuses two schemas of one name, and changes nothing for Swagger's own", () => {
    expect(report.clash).toContain("Two different schemas are named AuthorView.");
    expect(report.plain.components.schemas).toEqual({
      Label: {
        type: "object",
        properties: { text: { type: "string", example: "red", minLength: 99 } },
        required: ["text"],
      },
    });
  });
});
