import { fallbacks } from "../../dist/shared/math/fallback.js";

/** How many results come from `exact` during `run`. */
export function countFallbacks(run) {
  const before = fallbacks.count;
  run();
  return fallbacks.count - before;
}
