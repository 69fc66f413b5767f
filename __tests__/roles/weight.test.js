const { project } = require("../support/project");
const { bundle, COMMENTED, foreignTo, VARIANTS } = require("./weight");

test.each(VARIANTS)("a bundle of %s holds no other class, nor their comments", (variant) => {
  const [whole, alone] = ["*", `{ ${variant} }`].map((names) => bundle(project(), COMMENTED, names));
  const foundIn = (code) => foreignTo(variant).filter((trace) => code.includes(trace));
  expect(foundIn(whole)).toEqual(foreignTo(variant));
  expect(foundIn(alone)).toEqual([]);
  expect(alone.match(/\bclass\b/g)).toHaveLength(1);
});
