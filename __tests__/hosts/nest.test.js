const { spawn } = require("node:child_process");
const { statSync, utimesSync } = require("node:fs");
const { until } = require("../support/project");
const { configure, nestProject, resultIn, runBuilt, VIEW } = require("./nest-project");
const { tier, withSpreadModel } = require("./spread-model");

const PLUGINS = ["boilermates.macro/nest", { name: "@nestjs/swagger", options: { introspectComments: true } }];

/** Our watchers hear nothing, so TypeScript always starts before a companion is rewritten, as it can on a busy machine. */
const DEAF_WATCHERS = `const fs = require("node:fs");
  const { watch } = fs;
  fs.watch = (path, options, listener) => watch(path, options, options?.persistent === false ? () => {} : listener);`;

const [STRING, NUMBER] = [{ type: "string" }, { type: "number" }];
const reference = (name) => ({ $ref: `#/components/schemas/${name}` });
const SHARED = {
  name: { ...STRING, description: "What others see.", minLength: 2 },
  role: { ...STRING, enum: ["admin", "guest"] },
};
const PLAN = { ...STRING, enum: ["free", "paid"] };
const DATE = { ...STRING, format: "date-time" };
const withDefaults = (nickName) => ({
  plan: { ...PLAN, default: "free" },
  visits: { ...NUMBER, default: 0 },
  [nickName]: { ...STRING, nullable: true, default: null },
});
const pets = (name) => ({
  pets: { type: "array", items: reference(name) },
  favourite: expect.objectContaining({ nullable: true, allOf: [reference(name)] }),
});
const object = (properties, ...optional) => ({
  type: "object",
  properties,
  // Swagger lists a field that has @ApiProperty() first.
  required: [...new Set(["name", ...Object.keys(properties)])].filter(
    (key) => key in properties && !optional.includes(key),
  ),
});
const SCHEMAS = {
  Pet: object({ name: STRING, chip: NUMBER }),
  PetView: object({ name: STRING }),
  Tag: object({ text: { ...STRING, default: "abc" } }),
  TagView: object({ length: NUMBER }),
  User: object(
    { revision: NUMBER, id: NUMBER, ...SHARED, ...withDefaults("nickName"), born: DATE, ...pets("Pet"), hash: STRING },
    "id",
    "favourite",
  ),
  UserPatch: {
    type: "object",
    properties: { ...SHARED, plan: PLAN, visits: NUMBER, nickName: { ...STRING, nullable: true }, born: DATE },
  },
  UserView: object(
    {
      revision: NUMBER,
      id: NUMBER,
      ...SHARED,
      ...withDefaults("nick-name"),
      born: NUMBER,
      ...pets("PetView"),
      seen: { type: "boolean" },
    },
    "favourite",
  ),
};

describe.each([
  [11, "commonjs"],
  [12, "module"],
])("Nest %d, %s", (version, type) => {
  let app;
  let pet;
  /** The same file with `chip` in the view, and a use of it there, which the old companion rejects. */
  let withChip;
  beforeAll(() => {
    const { host, files } = nestProject(`nest-${version}`, { version, type });
    app = configure(host, { plugins: PLUGINS });
    pet = files["src/pet.entity.ts"];
    withChip = `${pet.replace("@onlyInSelf ", "")}\nexport const chipOf = (view: PetView): number => view.chip;`;
  });
  afterAll(() => app.stopServers());

  describe("a first build, with no companions", () => {
    let result;
    beforeAll(() => {
      app.run("nest", "build");
      result = runBuilt(app);
    });

    test("runs, with aliases, decorator metadata and source maps", () => {
      expect(result.view).toEqual(VIEW);
      expect(result.metadata).toEqual({ name: "String", role: "String", body: "UserPatch" });
      expect(result.trace).toContain(`fail (${app.path("src/user.entity.ts")}:26:15)`);
    });

    test("gives Swagger every field of every class, and the routes' variants", () => {
      expect(result.document.components.schemas).toEqual(SCHEMAS);
      const { requestBody, responses } = result.document.paths["/users"].patch;
      expect([requestBody, responses[200]].map(({ content }) => content["application/json"].schema)).toEqual([
        reference("UserPatch"),
        reference("UserView"),
      ]);
    });

    test("emits declarations that stand without the aliases", () => {
      const compilerOptions = { strict: true, noEmit: true, module: "nodenext", types: [] };
      app.write({
        "consumer/tsconfig.json": JSON.stringify({ compilerOptions }),
        "consumer/use.ts": `import { UserView } from "../dist/user.entity.js";
          export const nameOf = (view: UserView): string => view.pets[0].name;
          // @ts-expect-error the view lacks it
          export const chipOf = (view: UserView) => view.pets[0].chip;`,
      });
      expect(app.attempt("tsc", "-p", "consumer")).toEqual({ status: 0, output: "" });
    });
  });

  test("an incremental build checks against the new companion, and leaves other files alone", () => {
    utimesSync(app.path("dist/role.js"), 1, 1);
    app.write({ "src/pet.entity.ts": withChip }).run("nest", "build");
    const { pet: view, document } = runBuilt(app);
    expect(view).toEqual({ name: "Rex", chip: 1 });
    expect(document.components.schemas.PetView).toEqual(SCHEMAS.Pet);
    expect(statSync(app.path("dist/role.js")).mtimeMs).toBe(1000);

    app.write({ "src/pet.entity.ts": withChip.replace("chip: number", "@onlyInSelf chip: number") });
    expect(app.attempt("nest", "build")).toEqual({
      status: 1,
      output: expect.stringContaining("'chip' does not exist"),
    });
  });

  test("a mistake fails the build, each time, without the errors that follow from it", () => {
    app.remove("src/pet.entity.boilermates.d.ts");
    app.write({ "src/pet.entity.ts": pet.replace('"PetView"', '"PetView", "PetView"') });
    for (let run = 0; run < 2; run++) {
      const { status, output } = app.attempt("nest", "build");
      expect([status, output.match(/boilermates: |no exported member/g)]).toEqual([1, ["boilermates: "]]);
    }
  });

  test("output that was cached without the plugin is not kept", () => {
    app.write({ "src/pet.entity.ts": pet }).run("boilermates", "generate");
    app.remove("tsconfig.tsbuildinfo");
    configure(app, {}).run("nest", "build");
    configure(app, { plugins: PLUGINS });
    expect(app.attempt("nest", "build")).toEqual({ status: 1, output: expect.stringContaining("run this again") });
    app.run("nest", "build");
    expect(runBuilt(app).view).toEqual(VIEW);
  });

  describe("imports are followed", () => {
    const spread = (compilerOptions) => ({
      extension: type === "module" ? ".js" : "",
      compilerOptions: { lib: ["es2022"], experimentalDecorators: true, ...compilerOptions },
      files: { "nest-cli.json": JSON.stringify({ compilerOptions: { plugins: ["boilermates.macro/nest"] } }) },
    });
    // One with the template's settings, and one with none that makes TypeScript emit more than it must.
    const settings = version === 12 ? { declaration: true, isolatedModules: true, emitDecoratorMetadata: true } : {};

    test("by an incremental build", () =>
      withSpreadModel(app, spread({ ...settings, incremental: true }), (model) =>
        model.expectBuildsToFollow(() => model.built("nest", "build"), { isSlow: version === 12 }),
      ));

    test("into a package's declarations, by a build and then a watcher", () =>
      withSpreadModel(app, spread({ ...settings, incremental: true }), async (model, folder) => {
        const declare = (name) => folder.write({ "node_modules/tiers/tier.d.ts": tier(name) });
        declare("basic").write({
          "node_modules/tiers/package.json": "{}",
          "node_modules/tiers/index.d.ts": 'export * from "./tier";',
          "src/shared/tier.ts": 'export type { Tier } from "tiers";',
        });
        expect(model.built("nest", "build")).toContain("takes basic;");
        declare("gold");
        const watcher = folder.start("nest", "start", "--watch");
        await until(() => watcher.output.includes("takes gold;"), "the change from before the watcher started");
        declare("vip");
        await until(() => watcher.output.includes("takes vip;"), "the change that it watched");
      }));

    test("by nest start --watch", () =>
      withSpreadModel(app, spread({ ...settings, incremental: version === 12 }), (model, folder) =>
        model.expectWatcherToFollow(folder.start("nest", "start", "--watch")),
      ));
  });

  test("nest start --watch starts with no companion, and follows a marker's change and a mistake", async () => {
    app.remove("src/pet.entity.boilermates.d.ts");
    app.write({ "preload.cjs": version === 12 ? DEAF_WATCHERS : "" });
    const args = ["-r", "./preload.cjs", "node_modules/.bin/nest", "start", "--watch"];
    const child = spawn("node", args, { cwd: app.root, detached: true });
    app.servers.push(child);
    let output = "";
    for (const stream of [child.stdout, child.stderr]) stream.on("data", (data) => (output += data));
    const after = async (files, isDone) => {
      output = "";
      app.write(files);
      for (let tries = 0; !isDone(); tries++) {
        if (tries === 1500 || child.exitCode !== null) throw new Error(`Gave up on this output:\n${output}`);
        await new Promise((done) => setTimeout(done, 200));
      }
    };

    await after({}, () => resultIn(output));
    expect(output).not.toMatch(/Found [1-9]/);
    expect(resultIn(output).pet).toEqual({ name: "Rex" });

    await after({ "src/pet.entity.ts": withChip }, () => resultIn(output)?.pet.chip);
    expect(resultIn(output).document.components.schemas.PetView).toEqual(SCHEMAS.Pet);

    const mistaken = `export type Card = PetCard;\n${pet.replace('"PetView"', '"PetView", "PetCard", "PetCard"')}`;
    await after({ "src/pet.entity.ts": mistaken }, () => /declared twice[^]*Found/.test(output));
    const compilation = output.split("Found").find((each) => each.includes("declared twice"));
    expect(compilation.match(/TS\d+/g)).toEqual(["TS0", "TS2304"]);
    // A start from before the mistake may still print its result.
    await after({ "src/pet.entity.ts": pet }, () => resultIn(output) && !resultIn(output).pet.chip);
    expect(resultIn(output).document.components.schemas).toEqual(SCHEMAS);
  });
});
