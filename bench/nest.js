const { execFileSync } = require("node:child_process");
const { COMPILER_OPTIONS } = require("../__tests__/hosts/nest-project");
const { CLI } = require("../__tests__/support/project");
const { HAND_WRITTEN } = require("./hand-written");
const { reportBuilds, time } = require("./measure");
const { orderModel } = require("./models");

const PACKAGES = [
  ...["cli", "common", "core", "swagger"].map((name) => `@nestjs/${name}@12`),
  ...["typescript@6.0", "@types/node@20", "reflect-metadata", "rxjs"],
];

const MAIN = `import { Module } from "@nestjs/common";
import { NestFactory } from "@nestjs/core";
@Module({}) class AppModule {}
await NestFactory.createApplicationContext(AppModule);`;

/** The hand-written classes declare their fields in their constructors. */
const SWAGGER = { name: "@nestjs/swagger", options: { parameterProperties: true } };

/** Writes an application of 200 entities, and returns a full build of it. */
function application(folder, name, entityFor, plugins) {
  const entities = Array.from({ length: 200 }, (_, index) => [
    `${name}/src/${index % 50}/order${index}.entity.ts`,
    entityFor(index),
  ]);
  folder.write({
    ...Object.fromEntries(entities),
    [`${name}/src/main.ts`]: MAIN,
    [`${name}/package.json`]: '{ "type": "module" }',
    [`${name}/nest-cli.json`]: JSON.stringify({ compilerOptions: { deleteOutDir: true, plugins } }),
    [`${name}/tsconfig.json`]: JSON.stringify({
      compilerOptions: { ...COMPILER_OPTIONS, paths: undefined },
      include: ["src"],
    }),
  });
  const node = (...args) => execFileSync(process.execPath, args, { cwd: folder.path(name) });
  node(CLI, "generate");
  return () => time(() => node(folder.path("node_modules/@nestjs/cli/bin/nest.js"), "build"));
}

function withNest(folder, ...others) {
  folder.write({ "package.json": '{ "private": true }' });
  execFileSync(
    "npm",
    ["install", "--silent", "--prefer-offline", "--ignore-scripts", "--no-audit", ...PACKAGES, ...others],
    {
      cwd: folder.root,
    },
  );
  return folder.linkPackage();
}

function run(newFolder) {
  const folder = withNest(newFolder());
  for (const [what, plugins, targets] of [
    ["nest build, 200 entities / by hand", [], [1.5, 1.15]],
    ["the same, with Swagger's plugin", [SWAGGER]],
  ]) {
    const ours = application(folder, "marked", orderModel, ["boilermates.macro/nest", ...plugins]);
    const theirs = application(folder, "plain", (index) => HAND_WRITTEN.replaceAll("Order", `Order${index}`), plugins);
    reportBuilds(what, folder, ours, theirs, targets);
  }
}

module.exports = Object.assign(run, { application, withNest });
