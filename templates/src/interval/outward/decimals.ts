// Bounds as decimal text.
import * as exact from "@binade/exact/internal";
import { nextDown, nextUp } from "../../main/anatomy.js";
import { unpack } from "../../shared/backend/index.js";
import type { Float } from "../../shared/float.js";
import { DIGITS } from "../../shared/format.js";

/** So many digits tell any two values apart. */
const MOST_DIGITS = DIGITS + 3;

/** `x` itself if that is short, and otherwise a short decimal between it and its `neighbour`. */
function boundText(x: Float, neighbour: Float, rounding: "floor" | "ceil"): string {
  const value = unpack(x);
  const longest = exact.roundedText(value, MOST_DIGITS, rounding);
  if (longest === exact.roundedText(value, MOST_DIGITS, rounding === "floor" ? "ceil" : "floor")) return longest;

  for (let count = Math.max(DIGITS, 1); count < MOST_DIGITS; count++) {
    const text = exact.roundedText(value, count, rounding);
    if (text !== exact.roundedText(unpack(neighbour), count, rounding)) return text;
  }
  return longest;
}

/** A decimal that is at most `x`, and is above the next lower value. */
export function textDown(x: Float): string {
  return boundText(x, nextDown(x), "floor");
}

/** A decimal that is at least `x`, and is below the next higher value. */
export function textUp(x: Float): string {
  return boundText(x, nextUp(x), "ceil");
}
