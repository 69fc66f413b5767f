const { build } = require("esbuild");
const { spawnSync } = require("node:child_process");
const { chmodSync, copyFileSync, readdirSync, readFileSync, rmSync, writeFileSync } = require("node:fs");
const { join, sep } = require("node:path");
const { exports: exported } = require("../package.json");
const { inlineHelpers } = require("./inline-helpers");
const { shareHelpers } = require("./share-helpers");

const root = join(__dirname, "..");
const dist = join(root, "dist");

rmSync(dist, { recursive: true, force: true });
// TypeScript 7 writes the same files as 6, in a fraction of the time.
const tsc = join(require.resolve("typescript-7/package.json"), "../bin/tsc");
const { status } = spawnSync(process.execPath, [tsc, "-p", root], { stdio: "inherit" });
if (status !== 0) process.exit(1);

const runtime = join(dist, "runtime");
shareHelpers(runtime, inlineHelpers(runtime));

// A blank line parts each of the companions' helper types from the next.
const paragraphs = readFileSync(join(root, "src/runtime/companion-types.ts"), "utf8")
  .trim()
  .split(/\r?\n\r?\n/);
const helperTypes = paragraphs.flatMap((text) => {
  const name = /^export type (\w+)/m.exec(text)?.[1];
  return name ? [[name, text.replace(/^export /m, "").replaceAll("\r", "")]] : [];
});
writeFileSync(join(runtime, "companion-types.json"), JSON.stringify(Object.fromEntries(helperTypes), null, 1));

// Only the entry points have public types. The checker that we start reads one more.
const entryPoints = Object.values(exported).map((target) => target.default ?? target);
const isPublic = (file) =>
  /^(markers|markers\/.*|app\/messages\/.*|hosts\/public-types|pipeline\/expanded|project\/checker\/ruled)\.d\.ts$/.test(
    file,
  ) || entryPoints.includes(`./dist/${file.replace(/\.d\.ts$/, ".js")}`);
for (const file of readdirSync(dist, { recursive: true })) {
  if (file.endsWith(".d.ts") && !isPublic(file.split(sep).join("/"))) rmSync(join(dist, file));
}

// An uncompiled `import` must find named exports, in a browser too, to get as far as the set-up advice.
const markers = require("../dist/markers.js");
const exportLines = Object.keys(markers).map((name) => `export const ${name} = untransformed;\n`);
writeFileSync(join(dist, "markers.mjs"), `${markers.boilermates}\n${exportLines.join("")}`);
writeFileSync(join(dist, "markers.d.mts"), 'export * from "./markers.js";\n');

// Finding and opening each of its modules was half of the macro's start-up. What it loads on demand stays outside.
const onDemand = {
  "../parsers": "../emit/parsers",
  "../pipeline/compiled": "../pipeline/compiled",
  "./imports/links": "../project/imports/links",
  "./reformatted": "../project/reformatted",
};
const keepOnDemand = {
  name: "keep-on-demand",
  setup: ({ onResolve }) =>
    onResolve({ filter: /^\./ }, ({ path }) => onDemand[path] && { path: onDemand[path], external: true }),
};
void build({
  absWorkingDir: dist,
  entryPoints: ["hosts/macro.js"],
  outfile: "hosts/macro.bundle.js",
  bundle: true,
  packages: "external",
  platform: "node",
  target: "node20",
  plugins: [keepOnDemand],
});

// Nest 12 is ES modules only, which Jest cannot `require`. So what runs in an application comes in both forms.
for (const entry of ["app/nest/pipe", "app/nest/swagger", "app/select", "app/messages"]) {
  copyFileSync(join(dist, `${entry}.d.ts`), join(dist, `${entry}.d.mts`));
  void build({
    absWorkingDir: root,
    entryPoints: [`src/${entry}.ts`],
    outfile: `dist/${entry}.mjs`,
    bundle: true,
    packages: "external",
    format: "esm",
    target: "node20",
  });
}

chmodSync(join(dist, "cli/main.js"), 0o755);
