const { Project, ROOT } = require("../support/project");
const { inBrowser, shownResponse } = require("./browser");
const { expectNoPackageCode, expectResponse, expectThrowIsMapped, helperCopiesIn, ORDER } = require("./expectations");
const { Host } = require("./host");
const { routesApp } = require("./next-project");
const { FIRST, tier, withSpreadModel } = require("./spread-model");

const COMPANION = "models/order.boilermates.d.ts";

let app;
let companion;
beforeAll(() => {
  app = routesApp("next").install(["@babel/plugin-syntax-decorators@7"]);
  companion = app.read(COMPANION);
  app.write({
    "app/directive/page.tsx": 'export { default } from "./note";',
    "app/directive/note.tsx": `"use client";
      import { useState } from "react";
      import { annotate, boilermates } from "boilermates.macro";
      export class Note { text = "from a client model"; }
      annotate(Note, [boilermates("NoteCopy")]);
      export default function Page() { return <p>{useState(Note.of().intoNoteCopy().text)[0]}</p>; }`,
  });
});
afterEach(() => app.stopServers());

async function expectWorkingBuild(...flags) {
  app.run("next", "build", ...flags);
  expect(app.read(COMPANION)).toBe(companion);
  expectNoPackageCode(app.path(".next/static"));
  expectNoPackageCode(app.path(".next/server"));
  expectThrowIsMapped(app.path(".next/static"), app.read("models/order.ts"));

  const url = await app.serve("next", (port) => ["start", "--hostname", "127.0.0.1", "--port", port]);
  const body = JSON.stringify({ ...ORDER, jwtToken: "t", status: "shipped" });
  expectResponse(await (await fetch(`${url}/api/orders`, { method: "POST", body })).json());
  expect(await (await fetch(`${url}/directive`)).text()).toContain("from a client model");
  await inBrowser(url, async (page) => {
    await page.waitForLoadState("networkidle");
    await page.getByLabel("Amount").fill("3");
    await page.getByRole("button", { name: "Order" }).click();
    expectResponse(await shownResponse(page), { amount: 3 });
    expect(await page.textContent("h2")).toBe("Total: 350");
  });
  return url;
}

describe.each(["--turbopack", "--webpack"])("withBoilermates and next build %s", (bundler) => {
  test("builds and runs", async () => {
    app.remove(".next");
    await expectWorkingBuild(bundler);
  });

  test("restores a deleted companion over a warm cache, and keeps the user's own rules", async () => {
    const original = app.read("next.config.ts");
    app.remove(COMPANION);
    app.write({
      "shout.js": "module.exports = (text) => `export default ${JSON.stringify(text.toUpperCase())}`;",
      "shout.d.ts": 'declare module "*.shout" { const text: string; export default text; }',
      "app/own/word.shout": "own rule",
      "app/own/page.tsx": 'import word from "./word.shout"; export default function Page() { return <p>{word}</p>; }',
      "next.config.ts": original.replace(
        "productionBrowserSourceMaps: true",
        `$&, turbopack: { rules: { "*.shout": { loaders: ["./shout.js"], as: "*.js" } } },
        webpack(own) { own.module.rules.push({ test: /\\.shout$/, loader: "./shout.js" }); return own; }`,
      ),
    });
    try {
      const url = await expectWorkingBuild(bundler);
      expect(await (await fetch(`${url}/own`)).text()).toContain("OWN RULE");
    } finally {
      app.write({ "next.config.ts": original }).remove("app/own");
    }
  });
});

const BUNDLED = { module: "esnext", moduleResolution: "bundler", rootDir: undefined, outDir: undefined };
const PROBE_ROUTE = `import { probe } from "../../src/probe";
  export const dynamic = "force-static";
  export const GET = () => new Response(probe());`;

describe.each(["--turbopack", "--webpack"])("imports are followed with %s", (bundler) => {
  const SPREAD = {
    compilerOptions: BUNDLED,
    files: {
      // With no type check, the error for a deleted file can only be ours.
      "next.config.mjs": `import { withBoilermates } from "boilermates.macro/next";
        export default withBoilermates({
          typescript: { ignoreBuildErrors: true },
          experimental: { turbopackFileSystemCacheForBuild: true },
        });`,
      "app/probe/route.ts": PROBE_ROUTE,
    },
  };

  test("by next build, over its cache", () =>
    withSpreadModel(app, SPREAD, (model, folder) => {
      const build = () => {
        const { status, output } = folder.attempt("next", "build", bundler);
        if (status !== 0) return output;
        expect(folder.list(".next/cache")).toContain(bundler.slice(2));
        expect(helperCopiesIn(folder.path(".next/server"))).toBe(1);
        return folder.read(".next/server/app/probe.body");
      };
      return model.expectBuildsToFollow(build, { isSlow: true });
    }));

  test("beside a .babelrc that has the macro", () => {
    const plugins = ["macros", ["@babel/plugin-syntax-decorators", { version: "legacy" }]];
    const files = { ...SPREAD.files, ".babelrc": JSON.stringify({ presets: ["next/babel"], plugins }) };
    // Without the option imports, the macro would refuse this model, so the loader has come first.
    return withSpreadModel(app, { ...SPREAD, files }, (_model, folder) => {
      folder.run("next", "build", bundler);
      expect(folder.read(".next/server/app/probe.body")).toBe(FIRST);
    });
  });

  test("by next dev", () =>
    withSpreadModel(app, SPREAD, async (model, folder) => {
      const url = await folder.serve("next", (port) => ["dev", bundler, "--hostname", "127.0.0.1", "--port", port]);
      await model.expectWatcherToFollow(folder.servers[0], async () => (await fetch(`${url}/probe`)).text());
    }));
});

test("Turbopack builds a model that looks outside its root, and warns of a file that it finds there", () => {
  const files = {
    "next.config.mjs": `import { withBoilermates } from "boilermates.macro/next";
      export default withBoilermates({ typescript: { ignoreBuildErrors: true } });`,
    "app/probe/route.ts": PROBE_ROUTE,
    // The search for a package that is not installed goes up to the top of the disk.
    "src/shared/tier.ts": 'export type * from "absent"; export type * from "../../../../next-outside/tier";',
  };
  const outside = new Host("next-outside").write({ "tier.ts": tier("vip") });
  return withSpreadModel(app, { compilerOptions: BUNDLED, files }, (_model, folder) => {
    expect(folder.run("next", "build")).toContain(`depends on ${outside.path("tier.ts")}, outside Turbopack's root`);
    expect(folder.read(".next/server/app/probe.body")).toContain("takes vip;");

    folder.write({ "src/shared/tier.ts": 'export type { Tier } from "absent";' });
    expect(folder.attempt("next", "build").output).toContain(
      'the import of Tier from "absent" in tier.ts does not resolve',
    );
  });
});

test("next start serves after a production install", async () => {
  app.run("next", "build");
  const prune = (...flags) => app.run("npm", "install", "--prefer-offline", "--no-audit", "--no-fund", ...flags);
  prune("--omit=dev");
  try {
    expect(app.exists("node_modules/typescript")).toBe(false);
    const url = await app.serve("next", (port) => ["start", "--hostname", "127.0.0.1", "--port", port]);
    expect(await (await fetch(`${url}/directive`)).text()).toContain("from a client model");
    expect(app.exists("node_modules/typescript")).toBe(false);
  } finally {
    prune();
  }
});

test("under pnpm, both recipes of the docs build", () => {
  const pnpm = new Host("pnpm").install(["pnpm@10"]).path("node_modules/.bin/pnpm");
  const recipe = new Project(ROOT).read("docs/setup.md").split("## Next.js")[1];
  const packages = /^npm install --save-dev (.*)$/m.exec(recipe)[1].split(" ");
  const strict = routesApp("next-pnpm");
  strict.write({ "package.json": strict.read("package.json").replace("../../..", process.env.HOSTS_TARBALL) });
  strict.remove("node_modules");
  strict.run(pnpm, "add", "--save-dev", "--prefer-offline", ...packages);
  for (const files of [
    {},
    { "next.config.ts": "export default {};", ".babelrc": /```json\n([^]*?)```/.exec(recipe)[1] },
  ]) {
    strict.write(files).remove(".next");
    strict.run("next", "build");
    expectNoPackageCode(strict.path(".next/static"));
  }
});

test("the macro through .babelrc builds and runs, and the type check sees the variants", async () => {
  app.remove(".next");
  app.remove(COMPANION);
  app.write({
    // With scope hoisting on, Turbopack drops the source maps of Next's own Babel loader.
    "next.config.ts":
      "export default { productionBrowserSourceMaps: true, experimental: { turbopackScopeHoisting: false } };",
    ".babelrc": JSON.stringify({
      presets: ["next/babel"],
      plugins: ["macros", ["@babel/plugin-syntax-decorators", { version: "legacy" }]],
    }),
  });
  await expectWorkingBuild();

  app.write({
    "leak.ts": 'import { OrderResponse } from "./models/order"; export const leak = new OrderResponse().jwtToken;',
  });
  const { status, output } = app.attempt("next", "build");
  expect(output).toContain("Property 'jwtToken' does not exist on type 'OrderResponse'");
  expect(status).toBe(1);
});
