export * from "./error-free.js";
export * from "./fields.js";
export * from "./powers.js";
