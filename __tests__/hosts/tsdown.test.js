const { helperCopiesIn } = require("./expectations");
const { Host } = require("./host");
const { memberFiles, REPORTED } = require("./member-model");
const { tsconfig } = require("./model-project");
const { underNode } = require("./node-binary");
const { commandsUnder, recipeFor, SAME } = require("./recipes");

let app;
beforeAll(() => {
  app = new Host("tsdown").install(["tsdown@0.23", "typescript@~6.0"]).write({
    "package.json": '{ "type": "module" }',
    "tsconfig.json": tsconfig({ module: "nodenext" }),
    ...memberFiles(".js"),
    "src/index.ts": 'export * from "./member.js"; export * from "./report.js";',
  });
});

test("the recipe builds a library whose variants run and have types", () => {
  app.write({
    "tsdown.config.ts": recipeFor("tsdown.config.ts"),
    "consumer.ts": `import { MemberCreate, report } from "./dist/index.js";
      ${SAME}
      same<MemberCreate["tier"], "basic" | "gold">();
      console.log(report());`,
  });
  expect(app.run(...underNode(24, commandsUnder("tsdown").join(" && ")))).not.toContain("no variants");
  app.run("tsc", "--ignoreConfig", "--strict", "--module", "nodenext", "--skipDefaultLibCheck", "consumer.ts");
  expect(app.run("node", "consumer.js")).toBe(`${REPORTED}\n`);
  expect(helperCopiesIn(app.path("dist"))).toBe(1);
});

test("with dts, the declarations lack the variants, and the build says so once", () => {
  app.write({ "tsdown.config.ts": recipeFor("tsdown.config.ts").replace("dts: false", "dts: true") });
  expect(app.run(...underNode(24, "npx tsdown")).match(/will have no variants/g)).toHaveLength(1);
  expect(app.read("dist/index.d.ts")).not.toContain("MemberCreate");
});
