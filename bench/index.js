// npm run bench [-- group …]
const { cpus } = require("node:os");
const { project } = require("../__tests__/support/project");

const GROUPS = [
  "converters",
  "validation",
  "roles",
  "wire",
  "checks",
  "shop",
  "zod",
  "compiling",
  "projects",
  "imports",
  "rows",
  "nest",
  "native",
];
const chosen = process.argv.length > 2 ? process.argv.slice(2) : GROUPS;
if (!chosen.every((name) => GROUPS.includes(name))) throw new Error(`The groups are ${GROUPS.join(", ")}.`);

const folders = [];
process.on("exit", () => folders.forEach((folder) => folder.remove(".")));

async function main() {
  console.log(`Node ${process.version}, ${cpus().length} × ${cpus()[0].model}`);
  for (const name of chosen) {
    console.log(`\n${name}`);
    await require(`./${name}`)(() => folders[folders.push(project()) - 1]);
  }
}

main();
