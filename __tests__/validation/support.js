const { load } = require("../support/compile");

/** A class with one field `x`, declared as given. */
const classWith = (field, before = "", options = "") =>
  load(`${before} @validated(${options}) export class A { ${field} }`).A;

/** Each issue as `path code`. None if the input is accepted. */
const issuesOf = (Class, input) =>
  (Class.safeParse(input).issues ?? []).map(({ path, code }) => `${path.join(".")} ${code}`);

module.exports = { classWith, issuesOf };
