// What the precision packages are built on; they pin this one's version. Not public API: any release may change it.
export * from "./core/index.js";
export * from "./math/index.js";
export * from "./text/index.js";
export { Undecided } from "./math/refine.js";
