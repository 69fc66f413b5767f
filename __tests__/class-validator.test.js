// Runs each row of the table of decorators in docs/class-validator.md through both libraries.
require("reflect-metadata");
const { plainToInstance } = require("class-transformer");
const { validateSync } = require("class-validator");
const { load } = require("./support/compile");
const { Project, ROOT } = require("./support/project");

const STRINGS = [
  ...["", " ", "a", "b", "abc", "abcd", "😀😀😀", "#fff", "1.2.3.4", "256.1.1.1", "::1"],
  ...["ada@example.com", "ada@localhost", "https://example.com/a?b=1", "javascript:alert(1)"],
  ...["123e4567-e89b-42d3-a456-426614174000", "2030-01-31T10:00:00Z", "2030-01-31T10:00:00.123+01:00"],
];

/** By a field's type, the values on which a row must agree unless it says otherwise. */
const USUAL = {
  string: STRINGS,
  '"a" | "b"': STRINGS,
  number: [-2, -1, 0, 1, 1.5, 2, 10, 11, 19.99, 1.001, "1"],
  boolean: [true, false, "true", 0],
  true: [true, false],
  Role: [0, 1, 2, "Guest"],
  Date: ["2030-01-31", "2030-01-31T10:00:00Z", "soon"],
  "string[]": [[], ["a"], ["a", "abcd"], ["a", "b", "c"]],
  "Line[]": [[], [{ qty: 1 }, { qty: 2 }], "a"],
  Line: [{ qty: 1 }, { qty: "1" }, {}, "a"],
  "Record<string, unknown>": [{}, { a: 1 }, [], "a"],
  unknown: [0, "", undefined],
};

const [table] = /(?<=^\| decorator .*\n.*\n)(\|.*\n)+/m.exec(new Project(ROOT).read("docs/class-validator.md"));
const codeIn = (cell) => [...cell.matchAll(/`([^`]+)`/g)].map(([, code]) => code.replaceAll("\\|", "|"));
const rows = table
  .trimEnd()
  .split("\n")
  .flatMap((line) => {
    const [spellings, [type], [keys], theirs, ours] = line
      .split(/(?<!\\)\|/)
      .slice(1)
      .map(codeIn);
    return spellings.map((decorators) => ({ decorators, type, keys, theirs, ours }));
  })
  .map((row, at) => ({ ...row, at }));

let compiled;
beforeAll(() => {
  const imported = new Set([...table.match(/(?<=@)(?!Type)[A-Z]\w+(?=\()/g), "isHexColor"]);
  const classes = rows.map(
    ({ at, decorators, type, keys, theirs, ours }) => `
      export class Before${at} { ${decorators.replace("Line", "LineDto")} value: unknown }
      @input("After${at}", "value") export class Model${at} { ${keys ? `@rule({ ${keys} })` : ""} value!: ${type} }
      export const differences${at} = { theirs: [${theirs}], ours: [${ours}] };`,
  );
  compiled = load(`
    import { Type } from "class-transformer";
    import { ${[...imported]} } from "class-validator";
    export enum Role { Admin, Member }
    export class LineDto { @IsInt() qty!: number }
    export class Line { qty!: number }
    ${classes.join("")}`);
});

test.each(rows)("$decorators differs only where the table says", ({ at, type }) => {
  const differences = compiled[`differences${at}`];
  const values = [...new Set([...differences.theirs, ...differences.ours, ...USUAL[type], null])];
  const theyTake = (value) => validateSync(plainToInstance(compiled[`Before${at}`], { value })).length === 0;
  const weTake = (value) => compiled[`After${at}`].safeParse({ value }).success;

  expect({
    theirs: values.filter((value) => theyTake(value) && !weTake(value)),
    ours: values.filter((value) => weTake(value) && !theyTake(value)),
  }).toEqual(differences);
  expect(values.some((value) => theyTake(value) && weTake(value))).toBe(true);
});
