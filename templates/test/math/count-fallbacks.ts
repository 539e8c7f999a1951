import { fallbacks } from "../../lib/shared/math/by-exact.js";

/** How many results come from `exact` during `run`. */
export function countFallbacks(run) {
  const before = fallbacks.count;
  run();
  return fallbacks.count - before;
}

/** The main entry whose fallbacks are counted. The published bundle has a counter of its own, which it keeps private. */
export * as f from "../../lib/index.js";
