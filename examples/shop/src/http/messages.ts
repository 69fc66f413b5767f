import { fr, isValidationError, translate } from "boilermates.macro/messages";
import type { Context } from "hono";
import type { Issues } from "./errors.js";

const english = { taken: "Has an account already." };
const french = { ...fr, taken: "A déjà un compte." };

export const translated = (issues: Issues, c: Context) => translate(issues, c.var.language === "fr" ? french : english);

/** What only the stored row shows to be wrong is thrown. */
export const issuesOf = (error: Error, c: Context) => isValidationError(error) && translated(error.issues, c);
