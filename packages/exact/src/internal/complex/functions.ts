// Each function is a formula and a table for one half or quarter of the plane. Its symmetries give the rest.
import type { Format } from "../../core/format.js";
import { abs, infinity, isFinite, isZero, NAN, neg, ONE, type Unpacked, zero } from "../../core/unpacked.js";
import { isUnit } from "../../math/arguments.js";
import { piBall } from "../../math/kernels/pi.js";
import * as formulas from "./formulas.js";
import type { Formula } from "./formulas.js";
import { negIf, type Pair } from "./pair.js";
import { Real } from "./real.js";
import { realsOf, settle } from "./settle.js";
import { type Entry, lookUp, type Table, TABLES } from "./special.js";

/** A function of one complex number, rounded into `format`. */
export type Unary = (z: Pair, format: Format) => Pair;

const VALUES: Partial<Record<Entry, Unpacked>> = {
  "0": zero(false),
  "1": ONE,
  "∞": infinity(false),
  "-∞": infinity(true),
  NaN: NAN,
};

const EIGHTH_TURNS: Partial<Record<Entry, bigint>> = { "π/4": 1n, "π/2": 2n, "3π/4": 3n, π: 4n };

/** The zero or infinity of an entry such as "0cos". */
function signedBy(entry: Entry, y: Unpacked, format: Format): Unpacked {
  const [cos, sin] = settle(format, (bits) => formulas.polar(...realsOf([ONE, y], bits)));
  const negative = entry.endsWith("tan") ? cos.negative !== sin.negative : (entry.endsWith("cos") ? cos : sin).negative;
  return entry.startsWith("0") ? zero(negative) : infinity(negative);
}

/** The angle that an entry names, or else zero. */
function angleOf(entry: Entry, bits: number): Real {
  const eighth = Real.of(piBall(bits), bits).shifted(-2n);
  return eighth.times(eighth.integer(EIGHTH_TURNS[entry] ?? 0n));
}

/** A function for y ≥ 0. `convert` takes the parts of `formula`, and the angles of `table`, to another unit. */
function upperHalf(table: Table, formula: Formula, convert = (part: Real): Real => part): Unary {
  return (z, format) => {
    const entries = lookUp(table, ...z);
    const computed = settle(format, (bits) => {
      const [re, im] = entries.includes("f")
        ? formula(...realsOf(z, bits))
        : entries.map((each) => angleOf(each, bits));
      return [convert(re), convert(im)];
    });
    const [re, im] = entries.map((entry, index) =>
      entry === "f" || entry in EIGHTH_TURNS ? computed[index] : (VALUES[entry] ?? signedBy(entry, z[1], format)),
    );
    return [re, im];
  };
}

/** `f` in all of the plane, by f(conj z) = conj f(z). */
function mirrored(f: Unary): Unary {
  return ([x, y], format) => {
    const [re, im] = f([x, abs(y)], format);
    return [re, negIf(y.negative, im)];
  };
}

/** As `mirrored`, for an `f` that is odd or even and is given for x ≥ 0 alone. */
function symmetric(parity: "odd" | "even", f: Unary): Unary {
  return mirrored(([x, y], format) => {
    const [re, im] = f([abs(x), y], format);
    return parity === "odd" ? [negIf(x.negative, re), im] : [re, negIf(x.negative, im)];
  });
}

/** -i f(iz), for an odd `f`. */
function turned(f: Unary): Unary {
  return ([x, y], format) => {
    const [im, re] = f([y, x], format);
    return [re, im];
  };
}

const upperAcosh = upperHalf(TABLES.acosh, formulas.acosh);
const upperAtanh = upperHalf(TABLES.atanh, formulas.atanh);

export const sqrt: Unary = mirrored(upperHalf(TABLES.sqrt, formulas.sqrt));
export const exp: Unary = mirrored(upperHalf(TABLES.exp, formulas.exp));
export const ln: Unary = mirrored(upperHalf(TABLES.ln, formulas.ln));
export const log10: Unary = mirrored(upperHalf(TABLES.ln, formulas.ln, formulas.toBaseTen));
export const sinh: Unary = symmetric("odd", upperHalf(TABLES.sinh, formulas.sinh));
export const cosh: Unary = symmetric("even", upperHalf(TABLES.cosh, formulas.cosh));
export const tanh: Unary = symmetric("odd", upperHalf(TABLES.tanh, formulas.tanh));
export const asinh: Unary = symmetric("odd", upperHalf(TABLES.asinh, formulas.asinh));
export const acosh: Unary = mirrored(upperAcosh);
export const atanh: Unary = symmetric("odd", ([x, y], format) =>
  isFinite(x) && isUnit(x) && isZero(y) ? [infinity(false), y] : upperAtanh([x, y], format),
);

export const sin: Unary = turned(sinh);
export const cos: Unary = ([x, y], format) => cosh([neg(y), x], format);
export const tan: Unary = turned(tanh);
export const asin: Unary = turned(asinh);
export const atan: Unary = turned(atanh);
export const acos: Unary = mirrored((z, format) => {
  const [re, im] = upperAcosh(z, format);
  return [im, neg(re)];
});

/** `size * exp(turn * i)`. Its special values are those of `exp` at the logarithm of the size. */
export const fromPolar: Unary = mirrored(([size, turn], format) => {
  const [re, im] =
    isFinite(size) && !isZero(size) && isFinite(turn)
      ? settle(format, (bits) => formulas.polar(...realsOf([abs(size), turn], bits)))
      : exp([isZero(size) ? infinity(true) : abs(size), turn], format);
  return [negIf(size.negative, re), negIf(size.negative, im)];
});
