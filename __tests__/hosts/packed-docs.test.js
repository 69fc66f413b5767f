const { execFileSync } = require("node:child_process");
const { readdirSync, statSync } = require("node:fs");
const { posix } = require("node:path");
const { Project, project } = require("../support/project");

let packed;
let files;
beforeAll(() => {
  const folder = project();
  execFileSync("tar", ["-xzf", process.env.HOSTS_TARBALL, "-C", folder.root]);
  packed = new Project(folder.path("package"));
  files = readdirSync(packed.root, { recursive: true }).filter((name) => statSync(packed.path(name)).isFile());
});

const proseOf = (page) => packed.read(page).replace(/^ *```[^]*?^ *```/gm, "");

function relativeLinksOf(page) {
  const prose = proseOf(page).replace(/`[^`\n]*`/g, "");
  const links = [...prose.matchAll(/\]\(([^)\s]+)|^\[[^\]]+\]: +(\S+)|\b(?:src|href)="([^"]+)"/gm)];
  return links.map((match) => match.slice(1).find(Boolean)).filter((link) => !/^[a-z]+:/.test(link));
}

/** As GitHub and npm make them. */
function anchorsOf(page) {
  const headings = proseOf(page).match(/(?<=^#+ ).*/gm) ?? [];
  const slugs = headings.map((text) =>
    text
      .toLowerCase()
      .replace(/[^\p{L}\p{N} _-]/gu, "")
      .replaceAll(" ", "-"),
  );
  return slugs.map((slug, index) => {
    const earlier = slugs.slice(0, index).filter((other) => other === slug).length;
    return earlier > 0 ? `${slug}-${earlier}` : slug;
  });
}

function resolves(page, link) {
  const [path, anchor] = decodeURI(link).split("#");
  const target = path ? posix.join(posix.dirname(page), path) : page;
  if (target.startsWith("..") || !packed.exists(target)) return false;
  return !anchor || !target.endsWith(".md") || anchorsOf(target).includes(anchor);
}

test("every relative link in the packed pages leads to a file and a heading in the package", () => {
  const pages = files.filter((name) => name.endsWith(".md"));
  const links = pages.flatMap((page) => relativeLinksOf(page).map((link) => [page, link]));
  expect(links).toContainEqual(["README.md", "docs/setup.md"]);
  expect(links.filter(([page, link]) => !resolves(page, link))).toEqual([]);
});

test("the examples come without installs or build output, and the package stays small", () => {
  expect(files).toContain("examples/order/order.ts");
  expect(files.filter((name) => /^examples\/.*\/(node_modules|dist|build|\.next)\/|package-lock/.test(name))).toEqual(
    [],
  );
  expect(statSync(process.env.HOSTS_TARBALL).size).toBeLessThan(1_000_000);
});
