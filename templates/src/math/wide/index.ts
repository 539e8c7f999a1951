export * from "../fallback.js";
