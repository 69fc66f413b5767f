const { onDisk } = require("./support");

const COLUMNS = `
  import { Column, type ColumnOptions } from "typeorm";
  import { ApiProperty } from "@nestjs/swagger";
  const decimal = () => Column({ type: "decimal" });
  export const Money = () => decimal();
  export function Described(options?: ColumnOptions) { return ApiProperty({ nullable: options?.nullable }); }
  export { Index as Indexed } from "typeorm";`;

function warningsOf(field, selfOnly = '"typeorm"') {
  const { stderr } = onDisk({
    "columns.ts": COLUMNS,
    "barrel.ts": 'export * from "./columns";',
    "model.ts": `
      import { Column } from "typeorm";
      import { Described, Indexed, Money } from "./barrel";
      const Local = () => Column();
      @boilermates("V", { selfOnly: [${selfOnly}] }) export class A { ${field} x!: number }`,
  }).cli("generate");
  return stderr.match(/(?<=^Warning: .* - ).*/gm) ?? [];
}

test.each(["Money", "Indexed", "Local"])("%s is built on the ORM, and would be copied", (name) => {
  expect(warningsOf(`@${name}()`)).toEqual([
    `${name} is built on typeorm, and is copied to V, which selfOnly does not prevent.`,
  ]);
});

test.each([
  ["@Column() @Described()", '"typeorm"'],
  ["@Money() @onlyInSelf", '"typeorm"'],
  ['@attrFor("A", Money())', '"typeorm"'],
  ["@Money()", '"typeorm", "./barrel"'],
])("%s draws no warning", (field, selfOnly) => {
  expect(warningsOf(field, selfOnly)).toEqual([]);
});
