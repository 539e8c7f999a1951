import { badArgument, checkChoice, checkOptions, wrongType } from "@binade/constraints/internal";
import { exponentOf } from "@binade/doubles";
import {
  type Format,
  greatestCode,
  type Layout,
  magnitudeOf,
  makeFormat,
  SINGLE_EXPONENTS,
  type Specials,
} from "./format.js";

/** What {@link defineFormat} takes. With the sign, a code has `exponentBits + precision` bits: from 4 to 16. */
export interface Description {
  /** The width of the exponent, from 1 to 8. */
  readonly exponentBits: number;
  /** The bits of the significand, the hidden one included: 4 for E4M3. */
  readonly precision: number;
  /** The default is IEEE's, `2 ** (exponentBits - 1) - 1`, and one more for `"fnuz"`. */
  readonly bias?: number;
  /** Which codes are not numbers. */
  readonly specials: Specials;
}

const OPERATION = "defineFormat";

/**
 * How the name of each kind ends, below 8 bits and from 8 on. In ml_dtypes "fn" has a NaN only from 8 bits on, so the other
 * kind at each width needs a mark, or it would take the name of a different format.
 */
const SUFFIXES: Record<Specials, readonly [narrow: string, wide: string]> = {
  ieee: ["", ""],
  fn: ["fn_nan", "fn"],
  fnuz: ["fnuz", "fnuz"],
  none: ["fn", "fn_nonan"],
};

function checkInteger(name: string, value: number, least: number, greatest: number, reason: string): void {
  if (typeof value !== "number") throw wrongType(OPERATION, `a number for ${name}`, value);
  if (Number.isInteger(value) && value >= least && value <= greatest) return;
  throw badArgument(OPERATION, name, value, `an integer from ${least} to ${greatest} (${reason})`);
}

function checkBias(layout: Layout): void {
  const { exponentBits, precision, bias } = layout;
  const greatestUnbiased = exponentOf(magnitudeOf({ ...layout, bias: 0 }, greatestCode(layout)));
  const least = greatestUnbiased - SINGLE_EXPONENTS.greatest;
  const greatest = 2 - precision - SINGLE_EXPONENTS.least;
  checkInteger("bias", bias, least, greatest, `so that every value of E${exponentBits}M${precision - 1} fits a single`);
}

/**
 * A signed format of 4 to 16 bits, all of whose values fit a single.
 *
 * @throws FloatError `OutOfRange` if no such format has this description.
 * @example
 * defineFormat({ exponentBits: 3, precision: 5, specials: "ieee" }).max; // 15.5
 */
export function defineFormat(description: Description): Format {
  checkOptions(OPERATION, description, ["exponentBits", "precision", "bias", "specials"]);
  const { exponentBits, precision, specials } = description;
  checkChoice(OPERATION, "specials", specials, Object.keys(SUFFIXES));
  checkInteger("exponentBits", exponentBits, 1, 8, "so that every value fits a single");
  checkInteger("precision", precision, Math.max(4 - exponentBits, 1), 16 - exponentBits, "for a code of 4 to 16 bits");
  if (specials === "ieee" && precision === 1) {
    throw badArgument(OPERATION, "precision", precision, `at least 2 (for "ieee" to tell NaN from infinity)`);
  }

  const usualBias = (1 << (exponentBits - 1)) - (specials === "fnuz" ? 0 : 1);
  const { bias = usualBias } = description;
  checkBias({ exponentBits, precision, bias, specials });

  const bits = exponentBits + precision;
  const fields = `e${exponentBits}m${precision - 1}${bias === usualBias ? "" : `b${bias}`}`;
  const suffix = SUFFIXES[specials][bits < 8 ? 0 : 1];
  return makeFormat(`float${bits}_${fields}${suffix}`, bits, exponentBits, precision, bias, specials);
}
