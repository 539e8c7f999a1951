// Runs the kernels directly, and reads the ball that each was about to round.
import * as exact from "@binade/exact/internal";
import { instantiate } from "@binade/memory";
import { MathCases, takesInteger } from "@binade/oracle/math";
import { toWords, WORD_COUNT } from "../../../lib/shared/backend/wide/value.js";
import { FORMAT } from "../../../lib/shared/parameters.js";
import * as algebraic from "../../../lib/shared/wasm/math-algebraic.js";
import * as exponential from "../../../lib/shared/wasm/math-exponential.js";
import * as special from "../../../lib/shared/wasm/math-special.js";
import * as trigonometric from "../../../lib/shared/wasm/math-trigonometric.js";
import { f, layout } from "../../subject.js";
import { LIMB_BITS, LIMB_COUNT } from "./limbs.js";

const MODULES = [algebraic, exponential, special, trigonometric].map(({ WASM }) => instantiate(WASM));
const WIDTH = LIMB_BITS * LIMB_COUNT;
const REFERENCE = exact.unboundedFormat(WIDTH + 32);

function floatsOf(name, operands) {
  return takesInteger(name) ? operands.slice(0, 1) : operands;
}

function ballOf(name, operands) {
  const module = MODULES.find((exports) => name in exports);
  const { buffer } = module.memory;
  floatsOf(name, operands).forEach((pattern, slot) => {
    toWords(f.fromBits(pattern), new Int32Array(buffer, module.SLOTS.value + 4 * WORD_COUNT * slot));
  });
  module[name](Number(operands[1]));

  const view = new DataView(buffer, module.unrounded.value);
  let mantissa = 0n;
  for (let limb = 0; limb < LIMB_COUNT; limb++) {
    mantissa = (mantissa << BigInt(LIMB_BITS)) + BigInt(view.getInt32(12 + 4 * limb, true));
  }
  return { midpoint: exact.fromInteger(mantissa, view.getInt32(8, true) - WIDTH), radius: view.getFloat64(0, true) };
}

function trueValue(name, [x, second]) {
  const rest = second === undefined ? [] : [takesInteger(name) ? Number(second) : exact.decode(second, FORMAT)];
  return [exact[name](exact.decode(x, FORMAT), ...rest, REFERENCE)].flat()[0];
}

/**
 * For `count` cases of each kind whose result is finite and not zero: the error of the midpoint, and the radius, both in
 * last places of a normal result.
 */
export function measure(name, kinds, count) {
  const cases = new MathCases(layout, name, "balls");
  const all = kinds.flatMap((kind) => Array.from({ length: count }, () => cases[kind]()));
  return all.flatMap((operands) => {
    if (!floatsOf(name, operands).every((pattern) => layout.isFinite(pattern))) return [];
    const { midpoint, radius } = ballOf(name, operands);
    const rounded = exact.round(midpoint, FORMAT);
    if (radius === Infinity || exact.isSpecial(rounded)) return [];

    const error = exact.toNumber(exact.scale(exact.sub(midpoint, trueValue(name, operands)), -midpoint.exponent));
    const unit = 2 ** (layout.precision - WIDTH);
    return {
      operands: operands.map((operand) => operand.toString(16)),
      error: Math.abs(error) * unit,
      radius: radius * unit,
    };
  });
}
