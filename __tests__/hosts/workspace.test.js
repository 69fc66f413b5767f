const { Project, ROOT } = require("../support/project");
const { Host } = require("./host");
const { FIRST, login, sources, withSpreadModel } = require("./spread-model");

const OPTIONS = { strict: true, target: "es2022", module: "nodenext", types: [], rootDir: "src", outDir: "dist" };
const EXPORT = 'export * from "./order.js";';
const NO_VARIANTS = /has no exported member 'OrderRequest'/;

let workspace;

/** Lays out the two packages afresh. With `composite`, the application refers to the models' project. */
function arrange({ entry, index, options }) {
  for (const name of ["models", "app"]) {
    for (const stale of ["dist", "tsconfig.tsbuildinfo"]) workspace.remove(`${name}/${stale}`);
  }
  workspace.remove("models/src/order.boilermates.d.ts");
  const config = { compilerOptions: { ...OPTIONS, ...options }, include: ["src"] };
  return workspace.write({
    "models/package.json": JSON.stringify({ name: "models", type: "module", exports: entry }),
    "models/tsconfig.json": JSON.stringify(config),
    "models/src/index.ts": index,
    "app/tsconfig.json": JSON.stringify({ ...config, references: options.composite && [{ path: "../models" }] }),
  });
}

// The second is whatever a fresh install gives.
describe.each([
  ["typescript@6.0", "workspace"],
  ["typescript", "workspace-latest"],
])("with %s", (typescript, folderName) => {
  beforeAll(() => {
    workspace = new Host(folderName).write({
      "package.json": JSON.stringify({ private: true, workspaces: ["models", "app"] }),
      "models/package.json": JSON.stringify({ name: "models" }),
      "models/src/order.ts": new Project(ROOT).read("examples/order/order.ts"),
      "app/package.json": JSON.stringify({ name: "app", type: "module" }),
      "app/src/main.ts": `import { Order, OrderRequest } from "models";
      const request = OrderRequest.of({ userId: 7, amount: 2, address: "a", shippingRequired: true, jwtToken: "t" });
      // @ts-expect-error self lacks it
      const absent = Order.from(request, { id: "o-1" }).jwtToken;
      console.log(request.total(), absent);`,
    });
    workspace.install([typescript, "esbuild@0.28"]);
  });

  test.each([
    ["a package that exports its source", "./src/index.ts", { noEmit: true }, "-p", ""],
    [
      "tsc -b, for types alone",
      "./dist/index.js",
      { composite: true, emitDeclarationOnly: true },
      "-b",
      ' preserve="true"',
    ],
  ])("%s needs a reference to the companion, and no more", (_what, entry, options, flag, attribute) => {
    arrange({ entry, index: EXPORT, options }).run("boilermates", "generate");
    expect(workspace.attempt("tsc", flag, "app").output).toMatch(NO_VARIANTS);

    const index = `/// <reference path="./order.boilermates.d.ts"${attribute} />\n${EXPORT}`;
    arrange({ entry, index, options }).run("boilermates", "generate");
    expect(workspace.attempt("tsc", flag, "app")).toEqual({ status: 0, output: "" });
  });

  test("boilermates build -b builds both packages from nothing", () => {
    arrange({ entry: "./dist/index.js", index: EXPORT, options: { composite: true } });
    expect(workspace.run("boilermates", "build", "-b", "-p", "app")).toBe("");
    expect(workspace.run("node", "app/dist/main.js")).toBe("250 undefined\n");
  });

  test("so does boilermates build, one package after the other", () => {
    arrange({ entry: "./dist/index.js", index: EXPORT, options: { declaration: true } });
    for (const name of ["models", "app"]) expect(workspace.run("boilermates", "build", "-p", name)).toBe("");
    expect(workspace.run("node", "app/dist/main.js")).toBe("250 undefined\n");
  });

  describe("imports are followed", () => {
    const SPREAD = { compilerOptions: { incremental: true, lib: ["es2022"] } };

    test("by an incremental boilermates build", () =>
      withSpreadModel(workspace, SPREAD, (model) =>
        model.expectBuildsToFollow(() => model.built("boilermates", "build")),
      ));

    test.each([[[]], [["-b"]]])("by boilermates build --watch %j", (flags) =>
      withSpreadModel(workspace, SPREAD, (model, folder) =>
        model.expectWatcherToFollow(folder.start("boilermates", "build", "--watch", ...flags), () => model.printed()),
      ),
    );
  });

  describe("imports are followed into another package, whose base is extended and whose class is held", () => {
    const STRICTER = FIRST.replace("spam,", "spam,short,");

    /** The shared folder becomes the package `models`. */
    function split({ entry, options, attribute }) {
      for (const stale of ["models/src", "app/src"]) workspace.remove(stale);
      const files = Object.entries(sources(".js")).map(([name, text]) =>
        name.includes("/shared/")
          ? [name.replace("src/shared", "models/src"), text]
          : [`app/${name}`, text.replace(/\.\/shared\/\w+\.js/g, "models")],
      );
      const references = attribute === undefined ? [] : ["login", "address"];
      const index = [
        ...references.map((name) => `/// <reference path="./${name}.boilermates.d.ts"${attribute} />`),
        sources(".js")["src/shared/index.ts"],
        'export * from "./address.js";',
        'export * from "./table.js";',
      ].join("\n");
      workspace.write(Object.fromEntries(files));
      arrange({ entry, index, options: { lib: ["es2022"], skipLibCheck: true, ...options } });
    }

    function expectToFollow(build) {
      for (const [minLength, expected] of [
        [4, FIRST],
        [8, STRICTER],
      ]) {
        workspace.write({ "models/src/login.ts": login(minLength) });
        expect(build()).toBe("");
        expect(workspace.run("node", "app/dist/main.js")).toContain(expected);
      }
      expect(workspace.run("boilermates", "check", "--strict", "app/src", "models/src")).toContain(
        "4 companions up to date",
      );
    }

    const bundle = () =>
      workspace
        .write({
          "bundle.mjs": `import boilermates from "boilermates.macro/esbuild";
          import { build } from "esbuild";
          await build({ entryPoints: ["app/src/main.ts"], outdir: "app/dist", bundle: true, plugins: [boilermates()] });`,
        })
        .run("node", "bundle.mjs");

    test("that exports its source", () => {
      split({ entry: "./src/index.ts", options: { noEmit: true }, attribute: "" });
      expectToFollow(() => bundle() + workspace.run("tsc", "-p", "app"));
    });

    test("that boilermates build -b builds, from nothing", () => {
      split({ entry: "./dist/index.js", options: { composite: true } });
      expectToFollow(() => workspace.run("boilermates", "build", "-b", "-p", "app"));
    });

    test("that boilermates build has built before", () => {
      split({ entry: "./dist/index.js", options: { declaration: true, incremental: true } });
      expectToFollow(() => ["models", "app"].map((name) => workspace.run("boilermates", "build", "-p", name)).join(""));
    });

    test("that tsc -b declares, with references that it preserves", () => {
      const entry = { types: "./dist/index.d.ts", default: "./src/index.ts" };
      split({ entry, options: { composite: true, emitDeclarationOnly: true }, attribute: ' preserve="true"' });
      expectToFollow(() => {
        workspace.run("boilermates", "generate", "app/src", "models/src");
        return workspace.run("tsc", "-b", "app") + bundle();
      });
    });
  });
});
