export { mulAdd, recip } from "../native/arithmetic.js";
export * from "../native/functions.js";
export * from "../native/inverses.js";
export { pow } from "./power.js";
export * from "./quick.js";
