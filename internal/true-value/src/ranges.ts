// Bounds of a function over ranges of operands. A function that goes one way in each operand, whatever the others are,
// has its extremes at corners. So most shapes only name the points at which to cut the ranges into such pieces.
import { shift } from "@binade/constraints/internal";
import * as exact from "@binade/exact/internal";
import type { Unpacked } from "@binade/exact/internal";
import {
  type Enclosure,
  hull,
  isBelow,
  isPoint,
  MAYBE_NOT_FINITE,
  sharpened,
  TOO_LARGE,
  Unknown,
  wholeBits,
} from "./enclosure.js";
import { SHAPES } from "./generated/shapes.js";
import { boundsAt } from "./points.js";

type Shape = (typeof SHAPES)[number];
type Of<Kind> = Extract<Shape, { kind: Kind }>;

/** An angle in radians takes as many bits of π as it has before the point. No precision holds a longer one. */
const LONGEST_ANGLE = 2 ** 18 + 1;

const [ONE, NEG_ONE] = [exact.ONE, exact.neg(exact.ONE)];

export const shapeOf = (name: string): Shape | undefined => SHAPES.find((shape) => shape.name === name);

/** The ends of `x`, and the `cuts` between them. A cut at 0 is one at each zero. */
function pointsOf(x: Enclosure, cuts: readonly number[]): Unpacked[] {
  if (isPoint(x)) return [x.lo];
  const candidates = cuts.flatMap((cut) => (cut === 0 ? [-0, 0] : [cut])).map(exact.fromNumber);
  return [x.lo, x.hi, ...candidates.filter((cut) => isBelow(x.lo, cut) && isBelow(cut, x.hi))];
}

/** The hull of a function of one or two operands, at all corners of the pieces that `cuts` make of each operand. */
function overCorners(name: string, [a, b]: readonly Enclosure[], cuts: readonly number[], bits: number): Enclosure {
  const seconds = b === undefined ? [[]] : pointsOf(b, cuts).map((second) => [second]);
  return hull(pointsOf(a, cuts).flatMap((first) => seconds.flatMap((rest) => boundsAt(name, [first, ...rest], bits))));
}

/** The least and the greatest integer in `x`. They are crossed if it has none. */
function integersIn({ lo, hi }: Enclosure): [Unpacked, Unpacked] {
  return [exact.roundToPlace(lo, 0, "ceil"), exact.roundToPlace(hi, 0, "floor")];
}

function hasInteger(x: Enclosure): boolean {
  return exact.compare(...integersIn(x)) !== 1;
}

const bigIntOf = (n: Unpacked): bigint =>
  exact.isZero(n) ? 0n : shift(exact.signedSignificand(n), BigInt(n.exponent));

/** Which whole numbers of quarter turns, modulo 4, may lie in the angle `x`. */
function quartersIn(x: Enclosure, unit: Of<"wave">["unit"], bits: number): number[] {
  const wide = bits + wholeBits(x);
  const halfTurn = unit === "radians" ? boundsAt("pi", [], wide) : [ONE];
  const quarter = hull(halfTurn.map((end) => exact.scale(end, -1)));
  const [first, last] = integersIn(overCorners("div", [x, quarter], [], wide)).map(bigIntOf);
  return [0n, 1n, 2n, 3n].filter((step) => first + step <= last).map((step) => Number((first + step) & 3n));
}

function periodic(shape: Of<"wave" | "tangent">, operand: Enclosure, bits: number): Enclosure {
  const { name, unit } = shape;
  const x = sharpened(operand, bits);
  const isTooLong = wholeBits(x) > LONGEST_ANGLE;
  if (isPoint(x) && (unit === "halfTurns" || !isTooLong)) return overCorners(name, [x], [], bits);

  const quarters = isTooLong ? [0, 1, 2, 3] : quartersIn(x, unit, bits);
  if (shape.kind === "tangent") {
    if (quarters.some((quarter) => quarter % 2 === 1)) throw new Unknown(isTooLong ? TOO_LARGE : MAYBE_NOT_FINITE);
    return overCorners(name, [x], [], bits);
  }

  const [hasPeak, hasTrough] = [shape.peak, shape.peak + 2].map((quarter) => quarters.includes(quarter));
  if (hasPeak && hasTrough) return hull([NEG_ONE, ONE]);
  const { lo, hi } = overCorners(name, [x], [], bits);
  return hull([hasTrough ? NEG_ONE : lo, hasPeak ? ONE : hi]);
}

function gamma({ name, bottom, isLogarithm }: Of<"gamma">, x: Enclosure, bits: number): Enclosure {
  const [left, right] = bottom.map(exact.fromNumber);
  const isMonotonic = !x.lo.negative && (isBelow(x.hi, left) || isBelow(right, x.lo));
  if (isMonotonic || isPoint(x)) return overCorners(name, [x], [], bits);

  // A convex f is at most the greater of its ends. Its slope up to hi is at most that from hi to a point beyond, at
  // least as far from hi as lo is. So on the range, f ≥ min(f(hi), 2 f(hi) - f(beyond)). |Γ| is convex as ln |Γ| is.
  const width = boundsAt("sub", [x.hi, x.lo], bits)[1];
  const beyond = boundsAt("add", [x.hi, width], bits)[1];
  const reachesZero = !isBelow(exact.zero(false), x.lo);
  if (reachesZero && hasInteger({ lo: x.lo, hi: beyond })) throw new Unknown(MAYBE_NOT_FINITE);

  const [atLo, atHi, atBeyond] = [x.lo, x.hi, beyond].map((end) => boundsAt(name, [end], bits));
  // Where Γ is negative all this is mirrored, and so are the bounds to take.
  const [inner, outer] = !isLogarithm && atHi[0].negative ? [1, 0] : [0, 1];
  const extended = boundsAt("sub", [exact.scale(atHi[inner], 1), atBeyond[outer]], bits);
  return hull([...atLo, ...atHi, ...extended]);
}

/** A negative base has powers at integers alone, so an exponent that may or may not be one leaves the result open. */
function signedPower(name: string, base: Enclosure, operand: Enclosure, bits: number): Enclosure {
  const exponent = base.lo.negative ? sharpened(operand, bits) : operand;
  if (base.lo.negative && !isPoint(exponent) && hasInteger(exponent)) {
    throw new Unknown("a base may be negative, and its exponent may or may not be an integer");
  }
  return overCorners(name, [base, exponent], [-1, 0, 1], bits);
}

/** Where the domain ends. If a range reaches past that, some corner is NaN. */
function edgesOf({ domains }: Shape): number[] {
  return domains.flatMap(({ low, high }) => [low, high].flatMap((end) => end?.at ?? []));
}

/** Bounds, of `bits` bits, of a function that has a shape, or of `neg`, `abs`, `add`, `sub`, `mul` or `div`. */
export function boundsOver(name: string, operands: readonly Enclosure[], bits: number): Enclosure {
  const shape = shapeOf(name);
  const [x, y] = operands;
  switch (shape?.kind) {
    case undefined:
    case "valley":
      return overCorners(name, operands, [0], bits);
    case "monotonic":
    case "steps":
      return overCorners(name, operands, edgesOf(shape), bits);
    case "saddle":
      return overCorners(name, operands, [...new Set([...shape.centre, ...edgesOf(shape)])], bits);
    case "power": {
      const n = Number(bigIntOf(y.lo));
      return hull(pointsOf(x, [shape.centre]).flatMap((base) => boundsAt(name, [base, n], bits)));
    }
    case "signedPower":
      return signedPower(name, x, y, bits);
    case "wave":
    case "tangent":
      return periodic(shape, x, bits);
    case "gamma":
      return gamma(shape, x, bits);
  }
}
