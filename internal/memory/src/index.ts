export * from "./column.js";
export * from "./instantiate.js";
export * from "./kernel.js";
export * from "./views.js";
