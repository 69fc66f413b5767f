/** The helpers that templates can name, as the build makes them of `runtime/`. A file gets only those that it needs. */

/** Each helper's declaration, by its name. */
export type Helpers = Record<string, string>;

export const RUNTIME = require("../../runtime/classes.json") as Helpers;
