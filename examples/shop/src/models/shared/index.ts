export * from "./audited.js";
export * from "./ids.js";
export * from "./paging.js";
export * from "./values.js";
