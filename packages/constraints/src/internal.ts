// Shared by the binade packages, which pin this one's version. Not public API: any release may change it.
export { describe, shorten, wrongType } from "./describe.js";
export { fail, succeed } from "./result.js";
