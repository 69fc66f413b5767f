const { load, ROUTES } = require("../support/compile");

/** As Swagger's: each call's options are laid over those of the calls before it. */
function swagger() {
  const described = {};
  const ApiProperty = (options) => (prototype, key) => {
    const name = `${prototype.constructor.name}.${key}`;
    described[name] = { ...described[name], ...options };
  };
  return { described, packages: { "@nestjs/swagger": { ApiProperty }, elsewhere: { ApiProperty } } };
}

test.each(ROUTES)("@ApiProperty() is told of a field that a variant makes optional, by the %s", (route) => {
  const { described, packages } = swagger();
  load(
    `import { ApiProperty, ApiProperty as Shown } from "@nestjs/swagger";
    import * as api from "@nestjs/swagger";
    import { ApiProperty as Other } from "elsewhere";
    @boilermates("Patch", "Draft") @partial("Patch") export class A {
      @ApiProperty({ example: 1, required: true }) plain!: number;
      @Shown() @optionalIn("Draft") aliased!: number;
      @api.ApiProperty() spaced?: number;
      @ApiProperty() @requiredIn("Patch") id!: number;
      @attrFor("Patch", ApiProperty({ required: true })) told!: number;
      @Other() other!: number;
    }
    @patch("BPatch", "n") export class B { @attrFor("BPatch", ApiProperty({ example: 2 })) n!: number }`,
    { route, packages },
  );
  const optional = Object.keys(described).filter((name) => described[name].required === false);
  expect(optional.sort()).toEqual(["BPatch.n", "Draft.aliased", "Patch.aliased", "Patch.plain", "Patch.spaced"]);
  expect(described["Patch.plain"].example).toBe(1);
});
