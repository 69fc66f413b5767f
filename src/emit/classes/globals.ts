import { BUILT_IN_NAMES } from "../../syntax/names";

/** The names that mean a built-in where a template or a helper has them. */
export const GLOBALS = new Set([...BUILT_IN_NAMES, "undefined", "File", "FormData", "URL", "URLSearchParams"]);
