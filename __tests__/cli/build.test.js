const { cpSync, statSync, symlinkSync, utimesSync } = require("node:fs");
const { join } = require("node:path");
const { project, ROOT, until } = require("../support/project");
const { app, config, MAIN, node, printed, SUCCESS, tsc, user, watching, withCompiler } = require("./build-project");

describe.each(["typescript-4", "typescript-5", "typescript", "typescript-7"])("with %s", (compiler) => {
  test("a first build runs, and a consumer without this package gets the variants' types", () => {
    const library = app({ declaration: true, declarationMap: true }, compiler);
    expect(library.cli("build")).toEqual(SUCCESS);
    expect(printed(library)).toBe('{"name":"a"}');
    expect(library.cli("check").status).toBe(0);

    const consumer = project({
      "tsconfig.json": config({ noEmit: true }),
      "src/use.ts": `import { User, UserView } from "library/user.js";
        export const name: string = UserView.from(new User()).name;
        // @ts-expect-error the view lacks it
        UserView.from(new User()).hash;`,
    });
    cpSync(library.path("dist"), consumer.path("node_modules/library"), { recursive: true });
    expect(tsc(library, "-p", consumer.root)).toEqual(SUCCESS);
  });

  test("-b rebuilds a dependent project when only a marker changes, and replaces what tsc -b emitted", () => {
    const folder = withCompiler(
      {
        "tsconfig.json": JSON.stringify({ files: [], references: [{ path: "app" }] }),
        "models/tsconfig.json": config({ composite: true }),
        "models/src/user.ts": user(""),
        "app/tsconfig.json": config({ composite: true }, { references: [{ path: "../models" }] }),
        "app/src/main.ts": `${MAIN.replace("./user", "../../models/dist/user")}\nnew UserView().hash;`,
      },
      compiler,
    );
    folder.cli("generate");
    expect(tsc(folder, "-b", "models")).toEqual(SUCCESS);
    expect(folder.cli("build", "-b")).toEqual(SUCCESS);
    expect(printed(folder, "app/dist/main.js")).toBe('{"name":"a","hash":"h"}');

    const { mtimeMs } = statSync(folder.path("models/dist/user.js"));
    expect(folder.cli("build", "-b")).toEqual(SUCCESS);
    expect(statSync(folder.path("models/dist/user.js")).mtimeMs).toBe(mtimeMs);

    const { status, stdout } = folder.write({ "models/src/user.ts": user() }).cli("build", "-b");
    expect(stdout).toContain("Property 'hash' does not exist on type 'UserView'");
    expect(status).not.toBe(0);
  });
});

const WRONG_TYPE = { "src/user.ts": `${user()}export const wrong: number = new User().intoUserView().name;` };

/** The compiler that runs in our process, and the native one. */
const BOTH_KINDS = ["typescript", "typescript-7"];

describe.each(BOTH_KINDS)("with %s", (compiler) => {
  test.each([
    ["a type error", {}, WRONG_TYPE, 2],
    ["a type error, pretty", { pretty: true }, WRONG_TYPE, 2],
    ["a type error, incremental", { incremental: true }, WRONG_TYPE, 2],
    ["noEmitOnError", { noEmitOnError: true }, WRONG_TYPE, 1],
    ["noEmit", { noEmit: true }, WRONG_TYPE, 2],
    ["a syntax error", {}, { "src/user.ts": `${user()}}` }, 2],
    ["an unknown option", { stict: true }, {}, 2],
    ["emitDeclarationOnly", { declaration: true, emitDeclarationOnly: true }, {}, 0],
  ])("%s: the same report, exit code and files as tsc", (_what, options, files, status) => {
    const [ours, theirs] = [
      app({ ...options, skipLibCheck: true }, compiler),
      app({ ...options, skipLibCheck: true }, compiler),
    ];
    for (const folder of [ours, theirs]) folder.write(files).cli("generate");
    const result = ours.cli("build");
    // TypeScript 7 takes only half of `pretty` from tsconfig.json.
    expect(result).toEqual({ ...tsc(theirs, ...(options.pretty ? ["--pretty"] : [])), status });
    expect(result.stdout === "").toBe(status === 0);
    const emitted = (folder) =>
      folder.exists("dist") && folder.list("dist").filter((name) => !/boilermates/.test(name));
    expect(emitted(ours)).toEqual(emitted(theirs));
  });

  test.each([{}, { noEmit: true }, { incremental: true }])(
    "a mistake is a located error, each time, with %j",
    (options) => {
      const folder = app(options, compiler).write({ "src/user.ts": user().replace("export ", "") });
      for (let run = 0; run < 2; run++) {
        const { status, stdout } = folder.cli("build");
        expect(stdout).toMatch(/^src\/user\.ts\(4,7\): error TS0: boilermates: User is not exported.*\n$/);
        expect(status).not.toBe(0);
      }
      expect(folder.exists("dist/user.js")).toBe(false);
    },
  );

  test.each([{ sourceMap: true }, { inlineSourceMap: true, inlineSources: true }])(
    "with %j, a variant's stack trace points at the source",
    (options) => {
      const folder = app(options, compiler).write({ "src/main.ts": `${MAIN}\nnew UserView().fail();` });
      expect(folder.cli("build")).toEqual(SUCCESS);
      const { stderr } = node(folder, "--enable-source-maps", "dist/main.js");
      expect(stderr).toContain(`fail (${folder.path("src/user.ts")}:8:11)`);
      expect(stderr).toContain('throw new Error("failed");');
    },
  );

  test("an incremental build replaces tsc's output, then emits only what changed", () => {
    const folder = app({ incremental: true }, compiler).write({ "src/other.ts": "export {};" });
    folder.cli("generate");
    expect(tsc(folder)).toEqual(SUCCESS);
    expect(folder.cli("build")).toEqual(SUCCESS);
    expect(printed(folder)).toBe('{"name":"a"}');

    utimesSync(folder.path("dist/other.js"), 1, 1);
    expect(folder.write({ "src/user.ts": user("") }).cli("build")).toEqual(SUCCESS);
    expect(printed(folder)).toBe('{"name":"a","hash":"h"}');
    expect(statSync(folder.path("dist/other.js")).mtimeMs).toBe(1000);
  });

  test("-p takes a file or a folder, and a source that is only imported gets its companion in time", () => {
    const folder = withCompiler(
      {
        "server/tsconfig.json": config({}, { include: [], files: ["src/main.ts"] }),
        "server/src/user.ts": `import type {} from "./user.boilermates.js";\n${user()}`,
        "server/src/main.ts": MAIN,
      },
      compiler,
    );
    for (const path of ["server", "server/tsconfig.json"]) {
      folder.remove("server/dist");
      expect(folder.cli("build", "-p", path)).toEqual(SUCCESS);
      expect(printed(folder, "server/dist/main.js")).toBe('{"name":"a"}');
    }
  });

  test("a marked JavaScript file is expanded under allowJs", () => {
    const folder = withCompiler(
      {
        "tsconfig.json": config({ allowJs: true }),
        "src/main.js": `import { annotate, boilermates, onlyInSelf } from "boilermates.macro";
      class User { name = "a"; hash = "h"; }
      annotate(User, [boilermates("UserView")], { hash: onlyInSelf });
      console.log(JSON.stringify(UserView.from(new User())));`,
      },
      compiler,
    );
    expect(folder.cli("build")).toEqual(SUCCESS);
    expect(printed(folder)).toBe('{"name":"a"}');
  });

  test.each([["--watch"], ["--watch", "-b"]].map((flags) => [flags]))("%j follows edits and new files", (flags) => {
    const folder = app({ composite: true, skipLibCheck: true }, compiler);
    return watching(folder, flags, async (settle) => {
      await settle({}, /Found 0 errors/);
      await settle({ "src/user.ts": user("") }, /Found 0 errors/);
      await until(() => printed(folder) === '{"name":"a","hash":"h"}', "the new field");
      await settle({ "src/user.ts": user().replace("export ", "") }, /User is not exported[^]*Found 1 error/);
      await settle({ "src/user.ts": user() }, /Found 0 errors/);
      await settle({ "src/new/user.ts": user(""), "src/new/main.ts": MAIN }, /Found 0 errors/);
      await until(() => printed(folder, "dist/new/main.js") === '{"name":"a","hash":"h"}', "the new model");
    });
  });
});

test("outFile is refused", () => {
  const folder = app({ module: "amd", moduleResolution: "node", outFile: "all.js", outDir: undefined }, "typescript-5");
  expect(folder.cli("build")).toMatchObject({ status: 1, stdout: expect.stringContaining("with outFile") });
});

test("a missing TypeScript gets advice", () => {
  expect(project({ "tsconfig.json": "{}" }).cli("build")).toMatchObject({
    status: 1,
    stderr: expect.stringContaining("TypeScript is not installed"),
  });
});

test("a cache that other code of the same version wrote is not trusted", () => {
  const folder = app({ incremental: true, tsBuildInfoFile: "cache", skipLibCheck: true });
  const copy = project();
  symlinkSync(join(ROOT, "node_modules"), copy.path("node_modules"), "junction");
  for (const name of ["dist", "package.json"]) cpSync(join(ROOT, name), copy.path(name), { recursive: true });
  const isEmitted = () => {
    if (folder.exists("dist")) utimesSync(folder.path("dist/user.js"), 1, 1);
    expect(node(folder, copy.path("dist/cli/main.js"), "build")).toEqual(SUCCESS);
    return statSync(folder.path("dist/user.js")).mtimeMs !== 1000;
  };
  expect([isEmitted(), isEmitted()]).toEqual([true, false]);
  copy.write({ "dist/pipeline/expand.js": `${copy.read("dist/pipeline/expand.js")}// changed` });
  expect(isEmitted()).toBe(true);
});

describe("a model that looks into a file which TypeScript's cache does not tie it to", () => {
  const tiers = (name) => ({ "node_modules/tiers/tier.d.ts": `export type Tier = "${name}";` });
  const signup = (options, compiler) =>
    withCompiler(
      {
        ...tiers("basic"),
        "node_modules/tiers/package.json": "{}",
        "node_modules/tiers/index.d.ts": 'export * from "./tier";',
        "tsconfig.json": config({ skipLibCheck: true, ...options }),
        "src/main.ts": `import { validated } from "boilermates.macro";
          import type { Tier } from "tiers";
          @validated export class Signup { tier!: Tier; }
          declare const console: { log(value: unknown): void };
          console.log(["basic", "gold"].find((tier) => Signup.safeParse({ tier }).success));`,
      },
      compiler,
    );

  test.each([
    ["typescript-4", [], { incremental: true }],
    ["typescript-4", ["-b"], { composite: true }],
    ["typescript-5", ["-b"], {}],
    ["typescript", ["-b"], { composite: true }],
    ["typescript-7", [], { incremental: true }],
    ["typescript-7", ["-b"], {}],
  ])("is emitted again when that changes, and only then: %s %j %j", (compiler, flags, options) => {
    const folder = signup(options, compiler);
    expect(folder.cli("build", ...flags)).toEqual(SUCCESS);
    const { mtimeMs } = statSync(folder.path("dist/main.js"));
    expect(folder.cli("build", ...flags)).toEqual(SUCCESS);
    expect([printed(folder), statSync(folder.path("dist/main.js")).mtimeMs]).toEqual(["basic", mtimeMs]);
    expect(folder.write(tiers("gold")).cli("build", ...flags)).toEqual(SUCCESS);
    expect(printed(folder)).toBe("gold");
  });

  test.each(BOTH_KINDS)("is followed by -b --watch, also where the first build had nothing to do: %s", (compiler) => {
    const folder = signup({ composite: true }, compiler);
    expect(folder.cli("build", "-b")).toEqual(SUCCESS);
    return watching(folder, ["-b", "--watch"], async (settle) => {
      await settle({}, /Found 0 errors/);
      folder.write(tiers("gold"));
      await until(() => printed(folder) === "gold", "the new member");
    });
  });
});
