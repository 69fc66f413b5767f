const babel = require("@babel/core");
const { symlinkSync } = require("node:fs");
const { BASE, load, routePlugin, ROUTES } = require("../support/compile");
const { syntaxPlugins } = require("../support/fixtures");
const { project } = require("../support/project");
const { COMPANION } = require("./model");

const CLEAN = `import { boilermates, onlyIn, reflect } from "boilermates.macro";

@reflect
@boilermates("Größe")
export class Order<T extends {
  id: 1;
}> {
  /**
   * Maße – 尺寸 🙂
   * in "mm" \\ not inches
   */
  @onlyIn("Größe") protected höhe!:
    | T
    | null;
}
`;

function generated(content, name = "order.ts") {
  const folder = project({ [name]: content });
  expect(folder.cli("generate")).toMatchObject({ status: 0, stderr: "" });
  return folder.read(name.replace("order.ts", COMPANION));
}

const expected = generated(CLEAN);

describe.each([
  ["a byte-order mark", `\uFEFF${CLEAN}`],
  ["CRLF", CLEAN.replaceAll("\n", "\r\n")],
  ["tabs", CLEAN.replace(/^ {2}(?=[/@ ](\*|only))/gm, "\t")],
  ["a shebang", `#!/usr/bin/env node\n${CLEAN}`],
  ["no last line end", CLEAN.trimEnd()],
])("with %s", (_form, source) => {
  test("the command and the macro write the same companion as for a clean file", () => {
    expect(generated(source)).toBe(expected);
    const folder = project();
    babel.transformSync(source, {
      ...BASE,
      filename: folder.path("order.ts"),
      plugins: [routePlugin("macro", {}), ...syntaxPlugins({ filename: "order.ts" })],
    });
    expect(folder.read(COMPANION)).toBe(expected);
  });

  test.each(ROUTES)("the %s gives the same description", (route) => {
    const [field] = load(source.replace(/^#!.*/, ""), { route }).Größe.describe().fields;
    expect(field).toMatchObject({ key: "höhe", type: "| T\n    | null", doc: 'Maße – 尺寸 🙂\nin "mm" \\ not inches' });
  });
});

test.each([
  ["little-endian", Buffer.from(`\uFEFF${CLEAN}`, "utf16le")],
  ["big-endian", Buffer.from(`\uFEFF${CLEAN}`, "utf16le").swap16()],
  ["with no mark", Buffer.from(CLEAN, "utf16le")],
])("UTF-16, %s, works in the command", (_form, bytes) => {
  expect(generated(bytes)).toBe(expected);
});

test("a legacy code page is named rather than misread", () => {
  const { status, stderr } = project({ "order.ts": Buffer.from(CLEAN, "latin1") }).cli("check");
  expect([status, stderr]).toEqual([1, expect.stringMatching(/order\.ts:4:17 - This file is not UTF-8/)]);
});

test.each(["app/[id]/(shop)/order.ts", 'my models/l\'été "2"/order.ts'])("the path %s", (name) => {
  expect(generated(CLEAN, name)).toBe(expected);
});

test("an awkward file name is quoted in the companion", () => {
  const folder = project({ 'it\'s "é" $&.ts': CLEAN });
  folder.cli("generate");
  expect(folder.read('it\'s "é" $&.boilermates.d.ts')).toBe(
    expected.replaceAll("./order.js", () => './it\'s \\"é\\" $&.js'),
  );
});

test("symbolic links are followed, and loops and broken links do no harm", () => {
  const outside = project({ "shared/order.ts": CLEAN, "single.ts": CLEAN });
  const folder = project();
  const links = {
    linked: outside.path("shared"),
    "order.ts": outside.path("single.ts"),
    loop: ".",
    "broken.ts": "nowhere",
    "self.ts": "self.ts",
  };
  for (const [name, target] of Object.entries(links)) symlinkSync(target, folder.path(name));
  expect(folder.cli("generate")).toMatchObject({ status: 0, stdout: expect.stringContaining("2 companions") });
  expect([folder.read(COMPANION), outside.read(`shared/${COMPANION}`)]).toEqual([expected, expected]);
});

test("a companion that was checked out with CRLF is not stale", () => {
  expect(project({ "order.ts": CLEAN, [COMPANION]: expected.replaceAll("\n", "\r\n") }).cli("check").status).toBe(0);
});
