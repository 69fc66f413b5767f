const { Project, ROOT } = require("../support/project");

const sections = new Project(ROOT).read("docs/frameworks.md").split(/^## /m);

/** The files and packages that these sections of docs/frameworks.md give, with the model that all of them use. */
function recipes(folder, ...headings) {
  const text = ["The model", ...headings]
    .map((heading) => {
      const section = sections.find((candidate) => candidate.startsWith(`${heading}\n`));
      if (!section) throw new Error(`docs/frameworks.md has no section "${heading}".`);
      return section;
    })
    .join("");
  const blocks = [...text.matchAll(/^```tsx?\n(\/\/ (\S+)\n[^]*?)^```/gm)];
  return {
    files: Object.fromEntries(blocks.map(([, code, name]) => [`${folder}/${name}`, code])),
    packages: [...text.matchAll(/^npm install (.*)$/gm)].flatMap(([, names]) => names.split(" ")),
  };
}

/** The block of docs/setup.md that starts with this file's name. */
function recipeFor(name) {
  const blocks = new Project(ROOT).read("docs/setup.md").split(/^```\w*\n/m);
  const block = blocks.find((each) => [`// ${name}\n`, `# ${name}\n`].some((start) => each.startsWith(start)));
  if (!block) throw new Error(`docs/setup.md has no ${name}.`);
  return block;
}

/** The lines of the shell blocks under a heading of docs/setup.md, up to the next heading. */
function commandsUnder(heading) {
  const parts = new Project(ROOT).read("docs/setup.md").split(/^##+ /m);
  const section = parts.find((each) => each.startsWith(`${heading}\n`)) ?? "";
  const commands = [...section.matchAll(/^```sh\n([^]*?)\n```/gm)].flatMap(([, block]) => block.split("\n"));
  if (commands.length === 0) throw new Error(`docs/setup.md has no commands under "${heading}".`);
  return commands;
}

/** For a type test: `same<A, B>()` compiles only if the two are one type, so `any` does not pass. */
const SAME = `type Same<A, B> = (<T>() => T extends A ? 1 : 2) extends <T>() => T extends B ? 1 : 2 ? true : false;
  function same<A, B>(..._mismatch: Same<A, B> extends true ? [] : [never]): void {}`;

module.exports = { commandsUnder, recipeFor, recipes, SAME };
