import { badArgument, wrongType } from "@binade/constraints/internal";
import { add, fromNumber } from "../shared/backend/index.js";
import type { Float } from "../shared/float.js";
import { MANTISSA_DIGITS } from "../shared/format.js";
import { ZERO } from "../shared/limits.js";

const WORD = 0x1_0000_0000;

function drawWord(source: () => number): number {
  const draw = source();
  if (typeof draw !== "number") throw wrongType("random", "the source to give a number", draw);
  if (!(draw >= 0 && draw < 1)) throw badArgument("random", "each draw", draw, "at least 0 and below 1");
  return (draw * WORD) >>> 0;
}

/**
 * A value from 0 up to, but not including, 1: each multiple of `2 ** -MANTISSA_DIGITS` is as likely. It takes 32 bits
 * from each call of `source`, the most significant first, so a seeded source gives the same values on every engine.
 *
 * @param source Gives numbers as `Math.random`, the default, does.
 * @throws {@link FloatError} `OutOfRange` if a draw is not at least 0 and below 1.
 * @example random(() => 0.5); // 0.5 up to f32, which take one draw
 */
export function random(source: () => number = Math.random): Float {
  if (typeof source !== "function") throw wrongType("random", "a function for the source", source);
  let value = ZERO;
  let weight = 1 / WORD;
  for (let missing = MANTISSA_DIGITS; missing > 0; missing -= 32, weight /= WORD) {
    const surplus = Math.max(32 - missing, 0);
    const kept = ((drawWord(source) >>> surplus) << surplus) >>> 0;
    value = add(value, fromNumber(kept * weight));
  }
  return value;
}
