const generate = require("@babel/generator").default;
const { parse } = require("@babel/parser");
const { fixtures } = require("../support/fixtures");
const { project } = require("../support/project");

/** The command keeps the layout of what it does not change, and Babel lays out everything anew. */
function normalised(code) {
  const plugins = ["typescript", "decorators", "decoratorAutoAccessors"];
  const file = parse(code, { sourceType: "module", plugins, errorRecovery: true });
  return {
    code: generate(file, { comments: false, compact: true }).code,
    comments: new Set(file.comments.map(({ value }) => value.replace(/\s+/g, " "))),
  };
}

test.each(fixtures.filter(({ fails }) => !fails))(
  "for $name, the command writes the same companion as the macro, and expands to the same code",
  (fixture) => {
    const folder = project({ [fixture.filename]: fixture.source });
    const ours = normalised(folder.cli("expand", fixture.filename).stdout);
    const macros = normalised(fixture.expected(fixture.outputName));
    expect(ours.code).toBe(macros.code);
    expect([...ours.comments]).toEqual(expect.arrayContaining([...macros.comments]));
    expect(folder.list()).toEqual([fixture.filename]);
    folder.cli("generate");
    const written = folder.list().filter((name) => name !== fixture.filename);
    expect(written.map((name) => folder.read(name))).toEqual(
      fixture.companionName ? [fixture.expected("companion.d.ts")] : [],
    );
  },
);
