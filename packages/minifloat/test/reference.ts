// Codes and values by other means than the package's: the fields of a bit string, and the rounding of @binade/exact.
import * as exact from "@binade/exact/internal";
import { Random } from "@binade/oracle/random";
import * as minifloat from "@binade/minifloat";

export const ROUNDINGS = ["nearestEven", "nearestAway", "trunc", "floor", "ceil"] as const;

export interface Row {
  readonly format: minifloat.Format;
  readonly name: string;
  readonly exponentBits: number;
  readonly fractionBits: number;
  readonly bias: number;
  readonly specials: string;
}

function named(name: string, exponentBits: number, fractionBits: number, bias: number, specials: string): Row {
  return { format: minifloat[name], name, exponentBits, fractionBits, bias, specials };
}

export function defined(exponentBits: number, fractionBits: number, bias: number, specials: minifloat.Specials): Row {
  const format = minifloat.defineFormat({ exponentBits, precision: fractionBits + 1, bias, specials });
  return {
    ...named(`E${exponentBits}M${fractionBits}, bias ${bias}, ${specials}`, exponentBits, fractionBits, bias, specials),
    format,
  };
}

export const SMALL = [
  named("float8_e4m3fn", 4, 3, 7, "fn"),
  named("float8_e5m2", 5, 2, 15, "ieee"),
  named("float8_e4m3fnuz", 4, 3, 8, "fnuz"),
  named("float8_e5m2fnuz", 5, 2, 16, "fnuz"),
  named("float6_e2m3fn", 2, 3, 1, "none"),
  named("float6_e3m2fn", 3, 2, 3, "none"),
  named("float4_e2m1fn", 2, 1, 1, "none"),
  named("float8_e8m0fnu", 8, 0, 127, "fnu"),
  // No fraction; no normal value; and both ends of a single's range.
  defined(3, 0, 3, "fn"),
  defined(1, 2, 0, "ieee"),
  defined(4, 3, 147, "none"),
  defined(3, 2, -120, "fnuz"),
];

export const LARGE = [
  named("float16", 5, 10, 15, "ieee"),
  named("bfloat16", 8, 7, 127, "ieee"),
  defined(1, 14, 0, "none"),
  defined(8, 3, 140, "fnuz"),
];

export const ROWS = [...SMALL, ...LARGE];

const widthOf = (row: Row) => row.exponentBits + row.fractionBits + (row.specials === "fnu" ? 0 : 1);

export const allCodes = (row: Row) => Array.from({ length: 2 ** widthOf(row) }, (_, code) => code);

export function referenceValue(row: Row, code: number): number {
  const { exponentBits, fractionBits, bias, specials } = row;
  const text = code.toString(2).padStart(widthOf(row), "0");
  if (specials === "fnu") return text === "11111111" ? NaN : Number(2n ** BigInt(code)) / 2 ** bias;

  const [sign, exponent, fraction] = [
    text[0] === "1" ? -1 : 1,
    text.slice(1, 1 + exponentBits),
    text.slice(1 + exponentBits),
  ];
  if (specials === "ieee" && !exponent.includes("0")) return fraction.includes("1") ? NaN : sign * Infinity;
  if (specials === "fn" && /^.1+$/.test(text)) return NaN;
  if (specials === "fnuz" && /^10+$/.test(text)) return NaN;
  if (!exponent.includes("1")) return sign * parseInt(`0${fraction}`, 2) * 2 ** (1 - bias - fractionBits);
  return sign * parseInt(`1${fraction}`, 2) * 2 ** (parseInt(exponent, 2) - bias - fractionBits);
}

/** A `Map` takes -0 for 0. */
const keyOf = (x: number) => (Object.is(x, -0) ? "-0" : x);

export class Reference {
  readonly values: number[];
  /** The finite values that are not negative, in order. */
  readonly magnitudes: number[];
  readonly max: number;
  readonly #codes: Map<unknown, number>;
  readonly #grid: exact.Format;

  constructor(readonly row: Row) {
    const { exponentBits, fractionBits, bias, specials } = row;
    this.values = allCodes(row).map((code) => referenceValue(row, code));
    this.magnitudes = this.values.filter((x) => 1 / x > 0);
    this.max = this.magnitudes.at(-1)!;
    this.#codes = new Map(this.values.map((x, code) => [keyOf(x), code]));
    if (specials === "fn") this.#codes.set(NaN, parseInt("1".repeat(exponentBits + fractionBits), 2));
    if (specials === "ieee") this.#codes.set(NaN, parseInt("1".repeat(exponentBits + 1), 2) << (fractionBits - 1));
    this.#grid = {
      precision: fractionBits + 1,
      minExponent: (specials === "fnu" ? 0 : 1) - bias,
      maxExponent: Infinity,
    };
  }

  accepts = (x: number) => (Number.isNaN(x) ? this.#codes.has(NaN) : !(x < 0 && this.row.specials === "fnu"));

  /** The code of `x / 2 ** scale`. */
  code(x: number, rounding: minifloat.Rounding = "nearestEven", saturate = false, scale = 0): number {
    const codes = this.#codes;
    const rounded = exact.toNumber(exact.round(exact.scale(exact.fromNumber(x), -scale), this.#grid, rounding));
    if (!(Math.abs(rounded) > this.max)) return codes.get(keyOf(rounded)) ?? (rounded === 0 ? 0 : -1);

    const sign = Math.sign(x);
    const isTowardsZero = Number.isFinite(x) && [sign > 0 ? "floor" : "ceil", "trunc"].includes(rounding);
    const greatest = codes.get(sign * this.max)!;
    return saturate || isTowardsZero ? greatest : (codes.get(sign * Infinity) ?? codes.get(NaN) ?? greatest);
  }

  /** Every `stride`th value and those at both ends, each with the midpoint above it; and the step past the greatest. */
  landmarks(stride = 1): number[] {
    const topStep =
      2 ** (Math.max(exact.topExponent(exact.fromNumber(this.max)), this.#grid.minExponent) - this.row.fractionBits);
    const points = [...new Set([0, ...this.magnitudes]), this.max + topStep];
    const isKept = (index: number) => index % stride === 0 || index < 8 || index >= points.length - 8;
    return points.flatMap((x, index) => (isKept(index) ? [x, (x + (points[index + 1] ?? 2 * x)) / 2] : []));
  }
}

/** Each of `points` and its two neighbours among the singles or the doubles, and the extremes; with both signs. */
export function around<Floats extends Float32Array | Float64Array>(
  points: number[],
  Kind: new (from) => Floats,
): Floats {
  const centres = new Kind([...points, Infinity, NaN, 1e-300, 1e300, 1e-40]);
  const sides = [-1, 1].flatMap((step) => {
    const moved = centres.slice();
    if (moved instanceof Float32Array) new Int32Array(moved.buffer).forEach((bits, at, all) => (all[at] = bits + step));
    else new BigInt64Array(moved.buffer).forEach((bits, at, all) => (all[at] = bits + BigInt(step)));
    return [...moved];
  });
  return new Kind([...centres, ...sides].flatMap((x) => [x, -x]));
}

/** A seeded stand-in for `Math.random`. */
export function seeded(seed: string): () => number {
  const random = new Random(seed);
  return () => random.fraction();
}

/** The first few places where two lists differ. It is far quicker than `toEqual`, and tells -0 from 0. */
export function differences(got: ArrayLike<number>, wanted: ArrayLike<number>, inputs: ArrayLike<number> = []) {
  const found: unknown[] = got.length === wanted.length ? [] : [{ length: got.length, wanted: wanted.length }];
  for (let index = 0; index < wanted.length && found.length < 3; index++) {
    if (!Object.is(got[index], wanted[index]))
      found.push({ index, input: inputs[index], got: got[index], wanted: wanted[index] });
  }
  return found;
}
