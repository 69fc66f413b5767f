const { Project, ROOT } = require("../support/project");
const { Host } = require("./host");

const OPTIONS = { strict: true, target: "es2022", module: "nodenext", types: [], rootDir: "src", outDir: "dist" };
const EXPORT = 'export * from "./order.js";';
const NO_VARIANTS = /has no exported member 'OrderRequest'/;

let workspace;
beforeAll(() => {
  workspace = new Host("workspace").write({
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
  workspace.install(["typescript@6.0"]);
});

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
