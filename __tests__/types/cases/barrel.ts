export * from "./order.js";
export * from "./shapes.js";
