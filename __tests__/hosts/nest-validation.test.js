const { Project, ROOT } = require("../support/project");
const { Host } = require("./host");
const { COMPILER_OPTIONS, configure } = require("./nest-project");

const checkout = new Project(ROOT);
const [, pipe] = /```ts\n\/\/ src\/parse\.pipe\.ts\n([^]*?)```/.exec(checkout.read("docs/nestjs.md"));

test("the example uses the pipe that the docs show", () => {
  expect(checkout.read("examples/typeorm-api/src/parse.pipe.ts")).toBe(pipe);
});

// Swagger 11 cannot describe a tuple, whoever writes it.
const models = (version) => `import { boilermates, rule, validated } from "boilermates.macro";
  @boilermates("TopicCreate", "TopicUnchecked") @validated("TopicCreate")
  export class Topic { @rule({ minLength: 2 }) title!: string; level: 1 | 2 | null = null; }

  @validated export class Outline {
    @rule({ exclusiveMinimum: 0 }) weight!: number;
    span?: ${version === 12 ? "[number, number]" : "number[]"};
    due?: Date | null;
    parent?: Outline | null;
    below: Outline[] = [];
  }

  @validated({ coerce: true }) export class PageQuery { @rule({ type: "integer" }) page = 1; }`;

const main = (version) => `import { Body, Controller, Get, Module, Post, Query } from "@nestjs/common";
  import { NestFactory } from "@nestjs/core";
  import { DocumentBuilder, SwaggerModule } from "@nestjs/swagger";
  import { Outline, PageQuery, TopicCreate, TopicUnchecked } from "./topic.entity.js";
  import { ParsePipe } from "./parse.pipe.js";

  @Controller() class Topics {
    @Post("bare") bare(@Body() body: TopicCreate) { return { isInstance: body instanceof TopicCreate, body }; }
    @Post("unchecked") unchecked(@Body() body: TopicUnchecked) { return body; }
    @Post("outline") outline(@Body(${version === 12 ? "{ schema: Outline.schema }" : ""}) body: Outline) { return body; }
    ${version === 12 ? '@Post("named") named(@Body({ schema: TopicCreate }) body: TopicCreate) { return body; }' : ""}
    @Get("page") page(@Query() query: PageQuery) { return query; }
  }
  @Module({ controllers: [Topics] }) class App {}

  void NestFactory.create(App, { logger: false }).then((app) => {
    SwaggerModule.setup("docs", app, SwaggerModule.createDocument(app, new DocumentBuilder().build()));
    return app.useGlobalPipes(new ParsePipe()).listen(process.argv[2], "127.0.0.1");
  });`;

describe.each([
  [11, "commonjs", "typescript@5.9"],
  [12, "module", "typescript@6.0"],
])("Nest %i", (version, type, typescript) => {
  let app;
  let url;
  beforeAll(async () => {
    const nest = ["cli", "common", "core", "platform-express", "swagger"].map((part) => `@nestjs/${part}@${version}`);
    app = new Host(`nest-${version}-validation`).write({
      "package.json": JSON.stringify({ private: true, type }),
      "tsconfig.json": JSON.stringify({ compilerOptions: COMPILER_OPTIONS, include: ["src"] }),
      "src/parse.pipe.ts": pipe,
      "src/topic.entity.ts": models(version),
      "src/main.ts": main(version),
    });
    app.install([
      ...nest,
      typescript,
      "@types/node@20",
      "reflect-metadata",
      "rxjs",
      "@seriousme/openapi-schema-validator@2",
    ]);
    configure(app, { plugins: ["boilermates.macro/nest", "@nestjs/swagger"] }).run("nest", "build");
    url = await app.serve("node", (port) => ["dist/main.js", port]);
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
  const refusal = (...message) => [400, expect.objectContaining({ message })];

  test("a bare @Body() is parsed, and one that cannot be is refused", async () => {
    expect(await send("/bare", { title: "ab", admin: true })).toEqual([
      201,
      { isInstance: true, body: { title: "ab", level: null } },
    ]);
    expect(await send("/bare", { title: "a", level: "1" })).toEqual(
      refusal("title: Must have at least 2 characters.", "level: Must be 1, 2 or null."),
    );
    expect(await send("/bare", [])).toEqual(refusal("body: Must be an object."));
    expect(await send("/outline", { weight: 1, below: [{ weight: 0 }] })).toEqual(
      refusal("below.0.weight: Must be more than 0."),
    );
    expect((await send("/unchecked", { title: 1 }))[0]).toBe(500);
  });

  test("a query string is read as its fields' types", async () => {
    expect([await send("/page?page=2"), await send("/page?page=x")]).toEqual([
      [200, { page: 2 }],
      refusal("page: Must be a whole number."),
    ]);
  });

  test("the Swagger document is valid OpenAPI", async () => {
    const [, document] = await send("/docs-json");
    app.write({ "openapi.json": JSON.stringify(document) });
    expect(JSON.parse(app.attempt("validate-api", "openapi.json").output)).toEqual({ valid: true });
    expect(Object.keys(document.components.schemas.Outline.properties)).toEqual([
      "weight",
      "span",
      "due",
      "parent",
      "below",
    ]);
  });
});
