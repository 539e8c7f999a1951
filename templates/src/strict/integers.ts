// The judge of `integer: true`. Nothing is rounded on the way in, so it looks at the value as it was given.
import { unwrap } from "@binade/constraints";
import { type Definition, meets, suspectsOf } from "@binade/constraints/internal";
import * as exact from "@binade/exact/internal";
import { isInteger } from "../main/classify.js";
import { readValue } from "../main/conversion/from.js";
import { pack, unpack } from "../shared/backend/index.js";
import type { Convertible, Float } from "../shared/float.js";
import { EXPONENT_BITS, FORMAT } from "../shared/parameters.js";
import { type Extent, testOf } from "./extent.js";
import { type Breach, type Judge, nearestIn } from "./judge.js";
import { plusZero } from "./tidy.js";

/** Decimals are read more finely than any format holds them, so that all precisions blame the same rule. */
const FINE = /* @__PURE__ */ exact.encodedFormat(EXPONENT_BITS > 11 ? EXPONENT_BITS : 11, 256);

function given(value: Convertible): exact.Unpacked {
  return unwrap(readValue("constrain", value, FINE));
}

function isKept(x: Float, value: Convertible): boolean {
  if (typeof value === "number" && typeof x === "number") return x === value;
  return x === value || exact.compare(unpack(x), given(value)) === 0;
}

function breachOf({ bounds }: Definition, value: exact.Unpacked): Breach {
  if (!exact.isFinite(value)) return { rule: { finite: true } };
  if (exact.compare(exact.roundToPlace(value, 0, "trunc"), value) !== 0) return { rule: { integer: true } };

  for (const { relation, bound, rule } of suspectsOf(bounds)) {
    const excess = exact.compare(relation === "absGt" ? exact.abs(value) : value, given(bound)) as number;
    if (!meets(relation, excess)) return { rule };
  }
  return { rule: { integer: true }, kind: "Inexact" };
}

/** The integer of the format that is nearest to `value`, with one rounding, ties to even. */
function nearestInteger(value: exact.Unpacked): Float {
  const isCoarse = exact.lastPlace(exact.topExponent(value), FORMAT) > 0;
  return plusZero(pack(isCoarse ? value : exact.roundToPlace(value, 0, "nearestEven")));
}

/** The judge of a constraint that holds only the integers in `extent`. */
export function integerJudge(definition: Definition, extent: Extent): Judge {
  const isInside = testOf(extent);
  return {
    holds: (x, value) => isInside(x) && isInteger(x) && isKept(x, value),
    breach: (_, value) => breachOf(definition, given(value)),
    // The ends of the extent are integers, so what lies between them stays there.
    nearest: (x, value) => (isInside(x) ? nearestInteger(given(value)) : nearestIn(extent, x)),
  };
}
