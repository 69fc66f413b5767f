const { project } = require("../support/project");
const { bundle, COMMENTED, foreignTo, MAX_BYTES, SEVEN, VARIANTS } = require("./weight");

test("an entity of seven fields with three roles is at most 8 KB minified", () => {
  expect(Buffer.byteLength(bundle(project(), SEVEN, "*"))).toBeLessThanOrEqual(MAX_BYTES);
});

test.each(VARIANTS)("a bundle of %s holds no other class, nor their comments", (variant) => {
  const [whole, alone] = ["*", `{ ${variant} }`].map((names) => bundle(project(), COMMENTED, names));
  const foundIn = (code) => foreignTo(variant).filter((trace) => code.includes(trace));
  expect(foundIn(whole)).toEqual(foreignTo(variant));
  expect(foundIn(alone)).toEqual([]);
  expect(alone.match(/\bclass\b/g)).toHaveLength(1);
});
