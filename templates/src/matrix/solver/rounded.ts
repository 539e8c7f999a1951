// The goal of `solve`: each unknown rounded once. Most roundings are certain once the error is small. That of a zero or a
// tie never is, unless the unknown is shown to be exact, or to lie nearer to it than any other such fraction can.
import * as exact from "@binade/exact/internal";
import { viewOf, writeEach } from "../../array/column.js";
import { abs, isSignNegative, isZero, lt, pack, toBits, topExponent, write } from "../../shared/backend/index.js";
import type { Float } from "../../shared/float.js";
import { MANTISSA_DIGITS } from "../../shared/format.js";
import { ZERO } from "../../shared/limits.js";
import { BYTES, FORMAT } from "../../shared/parameters.js";
import { isSame, rounderOf } from "../digits/read.js";
import { type Scaling, scalingOf, type Table } from "../digits/table.js";
import { spend } from "../digits/work.js";
import { type Grid, gridOf } from "../grid.js";
import type { Fractions } from "./exact.js";
import type { Denominator, Judge, Progress } from "./refine.js";
import type { Goal } from "./solve.js";
import type { System } from "./system.js";

function fromFractions({ numerators, denominator }: Fractions): Grid {
  const values = numerators.flat();
  const result = gridOf(numerators.length, numerators[0]?.length ?? 0);
  writeEach(result, (index) =>
    exact.isZero(values[index]) ? ZERO : pack(exact.div(values[index], denominator, MANTISSA_DIGITS)),
  );
  return result;
}

/**
 * Whether the unknowns of a side whose next digit is zero are all exact. They are if as many equations have no residual
 * and no other unknown: those are a system of their own, and it is not singular, since the whole is not.
 */
function areStillOnesExact({ a, size }: System, { residual, next }: Progress, side: number): boolean {
  const start = side * size;
  const lines = Array.from({ length: size }, (_, index) => index);
  const moving = lines.filter((j) => next.values[start + j] !== 0);
  const layers = Array.from(residual.byPlace.values());
  const solved = lines.filter((i) => layers.every(({ values }) => values[start + i] === 0));
  if (solved.length + moving.length < size) return false;

  spend(residual.work, solved.length * moving.length);
  const closed = solved.filter((i) => moving.every((j) => a.tops[i * size + j] === -Infinity));
  return closed.length + moving.length >= size;
}

/**
 * The rounding of an unknown that lies with a zero or a tie in a range of width `2 ** width`, whose ends round to `low` and
 * `high`. If it differs from a multiple of `2 ** place`, its denominator makes it do so by
 * at least `2 ** (min(grain, place) - bits)`.
 */
function onBoundary(low: Float, high: Float, width: number, { grain, bits }: Denominator): Float | undefined {
  if (width >= grain - bits) return undefined;
  if (isSignNegative(low) !== isSignNegative(high)) return ZERO;

  const inner = lt(abs(low), abs(high)) ? low : high;
  const placeOfTie = exact.lastPlace(isZero(inner) ? -Infinity : topExponent(inner), FORMAT) - 1;
  if (width >= placeOfTie - bits) return undefined;
  return (toBits(low) & 1n) === 0n ? low : high;
}

function judgeOf(system: System, sides: Table, scaling: Scaling): Judge<Grid> {
  const { size, toUnit, toIntegers, minorBits } = system;
  const depths = scalingOf(sides, sides.depths, toIntegers.rows).rows;
  const result = gridOf(sides.rows, size);
  const view = viewOf(result.bytes);
  let pending = Array.from({ length: sides.rows * size }, (_, index) => index);
  let wantedBits = MANTISSA_DIGITS + 4;

  return (progress) => {
    const { x, next, bits, denominator } = progress;
    if (bits < wantedBits) return undefined;
    // A test takes as long as the unknowns are, so tests get rarer.
    wantedBits = 1.25 * bits;
    spend(x.work, pending.length * (300 + (x.error === -Infinity ? 10 * x.byPlace.size : Math.min(bits, 2 ** 20))));

    const roundEnd = rounderOf(x);
    const areExact: boolean[] = [];
    function rounded(index: number): Float | undefined {
      const side = Math.floor(index / size);
      const j = index % size;
      const scale = scaling.rows[side] - toUnit.columns[j];
      const low = roundEnd(index, scale, -1);
      const high = roundEnd(index, scale, 1);
      if (isSame(low, high)) return low;
      if (next.values[index] === 0 && (areExact[side] ??= areStillOnesExact(system, progress, side))) {
        return roundEnd(index, scale, 0);
      }
      const width = x.error + 1 + scale;
      const ofRecurrence =
        denominator && onBoundary(low, high, width, { ...denominator, grain: denominator.grain + scale });
      // By Cramer's rule, the determinant is a denominator too.
      return (
        ofRecurrence ?? onBoundary(low, high, width, { grain: toIntegers.columns[j] - depths[side], bits: minorBits })
      );
    }

    pending = pending.filter((index) => {
      const value = rounded(index);
      if (value !== undefined) write(view, index * BYTES, value, true);
      return value === undefined;
    });
    return pending.length === 0 ? result : undefined;
  };
}

/** The solutions, rounded once, as a row for each side. */
export const ROUNDED: Goal<Grid> = { fromFractions, judgeOf };
