/** The package as a user imports it. Nothing here may import from another folder: it is also what a browser bundle gets. */
export type { Columns } from "./markers/columns";
export { annotate, boilermates, inherited, partial } from "./markers/family";
export type { Issue } from "./markers/issue";
export { nestedIn } from "./markers/nesting";
export { attrFor, notIn, onlyIn, onlyInSelf, pick } from "./markers/placement";
export { field, reflect, variantNames } from "./markers/reflection";
export { computed, mapIn, optionalIn, renameIn, requiredIn } from "./markers/reshaping";
export { input, patch, view } from "./markers/roles";
export { fieldsOf } from "./markers/rows";
export type { Ruled } from "./markers/ruled";
export { oneOf } from "./markers/unions";
export type { Rule } from "./markers/validation";
export { rule, validated } from "./markers/validation";
export type { Codec } from "./markers/wire";
