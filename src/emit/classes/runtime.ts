/** The helpers that templates can name, as the build makes them of `runtime/`. A file gets only those that it needs. */

/** Each helper's declaration, by its name. */
export type Helpers = Record<string, string>;

/** Where a file can import a helper from. `undefined` means that the file declares it itself. */
export type HelperSource = (name: string) => string | undefined;

export const RUNTIME = require("../../runtime/classes.json") as Helpers;
