export * from "../native/index.js";
export * from "./bits.js";
export * from "./fused.js";
