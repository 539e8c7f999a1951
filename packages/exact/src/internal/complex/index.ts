// The complex functions on the working form, for the precisions. Each part of a result is the true one, rounded once to
// nearest. Not public API: any release may change it.
export { Undecided } from "../../math/refine.js";
export * from "./arithmetic.js";
export * from "./functions.js";
export type { Pair } from "./pair.js";
export * from "./power.js";
