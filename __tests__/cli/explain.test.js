const { readFamilies } = require("boilermates.macro/model");
const { withMarkers } = require("../support/compile");
const { project } = require("../support/project");

const explain = (source) => project({ "a.ts": withMarkers(source) }).cli("explain", "a.ts").stdout;

test.each([
  ["colour: string; constructor(colour: string) { this.colour = colour; }", "a parameter property"],
  ["constructor(private colour: string) {}", "public"],
])("explain says why nothing builds a class with %s", (body, reason) => {
  expect(explain(`@boilermates("PenView") export class Pen { ${body} }`)).toContain(
    `Nothing builds Pen: its constructor requires "colour", which is not ${reason}.`,
  );
});

test("explain and the model show structural, pick and picked getters", () => {
  const source = `@boilermates("Shown", "Whole", { structural: true }) @pick("Shown", "euros")
    export class Wallet { id!: number; cents!: number; get euros(): number { return this.cents / 100; } }`;
  expect(explain(source)).toMatch(
    /euros +\| ✓ getter [^]*Wallet is structural[^]*Shown is picked[^]*Shown\.from\(row\) reads: cents\n/,
  );
  const [{ structural, classes }] = readFamilies(withMarkers(source), "a.ts");
  expect([structural, classes.map(({ picked }) => picked)]).toEqual([true, [undefined, true, undefined]]);
  expect(classes[1].fields).toMatchObject([{ key: "euros", getter: true }]);
});
