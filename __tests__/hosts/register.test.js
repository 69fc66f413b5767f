const { until } = require("../support/project");
const { Host } = require("./host");
const { memberFiles, MEMBER_OUTPUT, REPORTED } = require("./member-model");
const { ACCOUNT, lineOf, main, MAIN_OUTPUT, tsconfig } = require("./model-project");
const { nodeBinary } = require("./node-binary");
const { FIRST, tier, withSpreadModel } = require("./spread-model");

const REGISTER = "boilermates.macro/register";
const TSX = ["--import", "tsx", "--import", REGISTER];
const TS_NODE = ["-r", "ts-node/register", "-r", REGISTER];
const TS_NODE_ESM = ["--no-warnings", "--enable-source-maps", "--loader", "ts-node/esm", "--import", REGISTER];
const COMPANION = "src/account.boilermates.d.ts";

let app;
beforeAll(() => {
  app = new Host("register");
  app.install(["tsx@4", "ts-node@10", "typescript@~5.9", "@types/node@20", "typeorm@1", "sql.js@1"]);
});

function setUp(type, compilerOptions, others) {
  app.remove("src");
  return app.write({
    "package.json": JSON.stringify({ type }),
    "tsconfig.json": tsconfig({ module: "nodenext", ...compilerOptions }, others),
    "src/account.ts": ACCOUNT,
    "src/main.ts": main(type === "module" ? "./account.js" : "./account"),
  });
}

function setUpMember(type, extension) {
  return setUp(type).write(memberFiles(extension));
}

describe.each([20, 22, 24, 26])("on Node %i, a model with roles that is spread over files", (major) => {
  const node = (...args) => app.run(nodeBinary(major), ...args);

  test.each([
    ["ts-node", "commonjs", TS_NODE],
    ["tsx", "module", TSX],
  ])("runs under %s, with no warning", (_name, type, flags) => {
    setUpMember(type, type === "module" ? ".js" : "");
    expect(node(...flags, "src/main.ts")).toMatch(MEMBER_OUTPUT);
  });

  test("is expanded against the source of a model that is being loaded beside it", () => {
    setUp("module").write({
      "src/customer.ts": `import { view } from "boilermates.macro";
        @view("CustomerPublic", "id") export class Customer { id!: number; hash!: string }`,
      "src/order.ts": `import { nestedIn, view } from "boilermates.macro";
        import { type Customer, CustomerPublic } from "./customer.js";
        @view("OrderPublic", "customer")
        export class Order { @nestedIn("OrderPublic", CustomerPublic) customer!: Customer }`,
      "src/main.ts": `import "./customer.js";
        import { OrderPublic } from "./order.js";
        console.log(JSON.stringify(OrderPublic.from({ customer: { id: 1, hash: "h" } })));`,
    });
    expect(node(...TSX, "src/main.ts")).toBe('{"customer":{"id":1}}\n');
  });
});

describe.each([22, 24, 26])("Node %i strips the types itself", (major) => {
  const node = (...args) => app.attempt(nodeBinary(major), "--enable-source-maps", ...args);

  test.each([
    ["--import", "src/main.ts"],
    ["-r", "src/main.ts"],
    ["-r", "src/main.cts"],
  ])("with %s, from %s", (flag, entry) => {
    setUpMember("module", ".ts").write({ "src/main.cts": 'require("./main.ts");' });
    expect(node(flag, REGISTER, entry)).toEqual({ status: 0, output: expect.stringMatching(MEMBER_OUTPUT) });
    expect(app.read("src/member.boilermates.d.ts")).toContain("class MemberPublic");
  });

  test("in its test runner", () => {
    setUpMember("module", ".ts").write({
      "src/member.test.ts": `import { test } from "node:test";
        import { report } from "./report.ts";
        test("report", () => console.log(report()));`,
    });
    expect(node("--import", REGISTER, "--test", "src/member.test.ts")).toEqual({
      status: 0,
      output: expect.stringContaining(REPORTED),
    });
  });
});

test.each([
  ["before", ["--import", "./loader.mjs", "--import", REGISTER]],
  ["after", ["--import", REGISTER, "--import", "./loader.mjs"]],
])("on Node 26, a compiler that calls module.register %s this package is given the expansion", (_order, flags) => {
  setUpMember("module", ".ts").write({
    "loader.mjs": 'import { register } from "node:module"; register("./compiler.mjs", import.meta.url);',
    "compiler.mjs": `import { stripTypeScriptTypes } from "node:module";
      export async function load(url, context, nextLoad) {
        const loaded = await nextLoad(url, context);
        return url.endsWith(".ts") ? { format: "module", source: stripTypeScriptTypes(String(loaded.source)) } : loaded;
      }`,
  });
  expect(app.run(nodeBinary(26), ...flags, "src/main.ts")).toContain(REPORTED);
});

describe.each([
  ["this Node", () => process.execPath],
  ["Node 26", () => nodeBinary(26)],
])("on %s", (_version, node) => {
  test.each([
    ["commonjs", TSX],
    ["module", TSX],
    ["module", ["--import", REGISTER, "--import", "tsx"]],
    ["commonjs", ["--enable-source-maps", "-r", "tsx/cjs", "-r", REGISTER]],
    ["commonjs", ["node_modules/.bin/tsx", "--import", REGISTER]],
    ["module", ["node_modules/.bin/tsx", "--import", REGISTER]],
    ["commonjs", TS_NODE],
    ["commonjs", ["-r", "ts-node/register/transpile-only", "-r", REGISTER]],
    ["commonjs", ["node_modules/.bin/ts-node", "-r", REGISTER]],
    ["module", TS_NODE_ESM],
  ])("a %s project runs with %j, starting with no companion, and stacks are mapped", (type, flags) => {
    expect(setUp(type).run(node(), ...flags, "src/main.ts")).toMatch(MAIN_OUTPUT);
    expect(app.read(COMPANION)).toContain("class AccountView");
  });

  test.each(["commonjs", "module"])("under tsx, a marked %s entry point runs, and reads itself unchanged", (type) => {
    setUp(type).write({
      "src/main.ts": `${ACCOUNT}import { readFileSync } from "node:fs";
        console.log(view(new Account()).credit, readFileSync("src/main.ts", "utf8").startsWith("import { boiler"));`,
    });
    expect(app.run(node(), ...TSX, "src/main.ts")).toBe("1 true\n");
  });

  test("under tsx, an ES module imports a variant by name from a CommonJS model", () => {
    setUp("module").write({ "src/account.cts": ACCOUNT, "src/main.ts": main("./account.cjs") });
    expect(app.run(node(), ...TSX, "src/main.ts")).toMatch(MAIN_OUTPUT);
  });
});

test.each([
  ["commonjs", TS_NODE],
  ["module", TS_NODE_ESM],
])("ts-node still checks the types of a %s model", (type, flags) => {
  setUp(type).write({ "src/account.ts": ACCOUNT.replace("from(account)", "from(account).password") });
  // Node cannot print an error from the thread of module hooks that ts-node throws, so it is logged instead.
  const output = app.run("env", "TS_NODE_LOG_ERROR=true", "node", ...flags, "src/main.ts");
  expect(output.match(/\S+: error TS\d+/g)).toContainEqual(
    expect.stringMatching(`account.ts\\(${lineOf("from(account)")},\\d+\\): error TS2339`),
  );
});

test.each([[TSX], [TS_NODE]])("with %j, a mistake is located", (flags) => {
  setUp("commonjs").write({ "src/account.ts": ACCOUNT.replace("export class", "class") });
  const output = expect.stringMatching(/account\.ts:4:7 - Account is not exported/);
  expect(app.attempt("node", ...flags, "src/account.ts")).toEqual({ status: 1, output });
});

test("BOILERMATES_TYPES=false writes no companion", () => {
  expect(setUp("module").run("env", "BOILERMATES_TYPES=false", "node", ...TSX, "src/main.ts")).toMatch(MAIN_OUTPUT);
  expect(app.exists(COMPANION)).toBe(false);
});

test.each([
  ["node", [...TS_NODE, "node_modules/typeorm/cli.js"], {}],
  ["typeorm-ts-node-commonjs", [], { "ts-node": { require: [REGISTER] } }],
])("TypeORM generates and runs a migration through %s", (command, flags, others) => {
  app.remove("shop.db");
  setUp("commonjs", { experimentalDecorators: true, emitDecoratorMetadata: true }, others).write({
    "src/user.ts": `import { boilermates, onlyIn } from "boilermates.macro";
      import { Column, Entity, PrimaryGeneratedColumn } from "typeorm";
      @Entity() @boilermates("UserCreate") export class User {
        @PrimaryGeneratedColumn() id!: number;
        @Column() email!: string;
        @onlyIn("UserCreate") protected password!: string;
      }`,
    "src/data-source.ts": `import { DataSource } from "typeorm";
      import { User } from "./user";
      export default new DataSource({
        type: "sqljs", location: "shop.db", autoSave: true, entities: [User], migrations: ["src/migrations/*.ts"],
      });`,
  });
  const typeorm = (...args) => app.run(command, ...flags, ...args, "-d", "src/data-source.ts");
  typeorm("migration:generate", "src/migrations/start");
  const output = typeorm("migration:run");
  expect(output).toContain(
    'CREATE TABLE "user" ("id" integer PRIMARY KEY AUTOINCREMENT NOT NULL, "email" varchar NOT NULL)',
  );
  expect(output).toContain("has been executed successfully");
});

describe("imports are followed", () => {
  test.each([
    ["tsx, over its cache", TSX, ".js"],
    ["ts-node", TS_NODE, ""],
  ])("by %s", (_name, flags, extension) =>
    withSpreadModel(app, { extension, compilerOptions: { lib: ["es2022"] } }, (model, folder) =>
      model.expectBuildsToFollow(() => folder.attempt("node", ...flags, "src/main.ts").output, { isSlow: true }),
    ),
  );

  describe.each([
    ["this Node", () => process.execPath],
    ["Node 24", () => nodeBinary(24)],
  ])("on %s", (_name, node) => {
    test.each(["", ".js"])("by node --watch, where imports end in '%s'", (extension) =>
      withSpreadModel(app, { extension }, async (_model, folder) => {
        const watcher = folder.start(node(), "--watch", ...TSX, "src/main.ts");
        await until(() => watcher.output.includes(FIRST) && watcher.output.includes("Completed"), "the first run");
        folder.write({ "src/shared/tier.ts": tier("vip") });
        await until(() => watcher.output.includes("PROBE takes vip;"), "a second run");
      }),
    );
  });

  test("by tsx watch, with --include", () =>
    withSpreadModel(app, {}, (model, folder) =>
      model.expectWatcherToFollow(
        folder.start("tsx", "watch", "--include", "src", "--import", REGISTER, "src/main.ts"),
      ),
    ));
});
