// Solves by long division: each step finds the next digit of every unknown in doubles, and takes its product with the
// matrix from the residual, exactly. The residual then bounds what the digits so far lack (Wan, 2006).
import { twoTo } from "@binade/doubles";
import { approximate, DIGIT_BITS, heightOf, type Planes, planeAt, planes, product } from "../digits/planes.js";
import { PRODUCT_COST, spend } from "../digits/work.js";
import { type Doubles, doubles, exponentAbove, largest } from "../doubles/doubles.js";
import { addProducts } from "../doubles/product.js";
import type { Inverse } from "./precondition.js";

/** Numbers that are multiples of `2 ** grain`, over one integer of at most `2 ** bits`. */
export interface Denominator {
  readonly grain: number;
  readonly bits: number;
}

/** How far the solutions are. Each matrix has a row for each right-hand side. */
export interface Progress {
  readonly x: Planes;
  readonly residual: Planes;
  /** The digits that come next. */
  readonly next: Doubles;
  /** By about how many bits the error of `x` lies below its greatest element. */
  readonly bits: number;
  /** That of the solutions, once their digits recur. */
  readonly denominator?: Denominator | undefined;
}

/** Gives a result, once the solutions are near enough for it. */
export type Judge<T> = (progress: Progress) => T | undefined;

/** Adds a `plane` at a `place`, times the transpose of the matrix, to `sum`, exactly. */
export type AddTimesMatrix = (sum: Planes, plane: Doubles, place: number) => void;

/**
 * Looks at the residual after each step, for an earlier one moved down by s bits (Brent's search). What the digits lack has
 * then moved alike, and has lost the digits between, so it is those times 2^s / (2^s - 1).
 */
function watchForRecurrence(residual: Planes): (place: number) => Denominator | undefined {
  let earlier: [offset: number, digits: Float64Array][] = [];
  let earlierPlace = 0;
  let step = 0;
  return (place) => {
    const isSame = ([offset, digits]: (typeof earlier)[number]): boolean =>
      residual.byPlace.get(place + offset)?.values.every((digit, index) => digit === digits[index]) === true;
    if (step > 0 && earlier.length === residual.byPlace.size && earlier.every(isSame)) {
      return { grain: DIGIT_BITS * place, bits: DIGIT_BITS * (earlierPlace - place) };
    }
    step++;
    if ((step & (step - 1)) === 0) {
      earlier = Array.from(residual.byPlace, ([at, { values }]) => [at - place, values.slice()]);
      earlierPlace = place;
    }
    return undefined;
  };
}

/** The first result of `judge`; or `undefined` if the steps stall. `residual` starts as the right-hand sides, uncut. */
export function refine<T>(
  addTimesMatrix: AddTimesMatrix,
  inverse: Inverse,
  residual: Planes,
  judge: Judge<T>,
): T | undefined {
  const { rows, columns, work } = residual;
  const x = planes(rows, columns, work);
  const recurrenceAt = watchForRecurrence(residual);
  let denominator: Denominator | undefined;
  let top: number | undefined;

  for (let last = Infinity; ;) {
    // What x lacks is A^-1 r, which is (Q A)^-1 Q r.
    const rest = inverse.q === undefined ? residual : product(residual, inverse.q);
    const height = heightOf(rest);
    x.error = inverse.gain + height;

    const next = doubles(rows, columns);
    if (height === -Infinity) return judge({ x, residual, next, bits: Infinity });

    spend(work, 3000 + columns * columns * (1 + rows * PRODUCT_COST));
    const { values } = addProducts(next, approximate(rest, height), inverse.x);
    const scale = height - inverse.exponent;
    const nextHeight = scale + exponentAbove(largest(next));
    const place = Math.ceil(nextHeight / DIGIT_BITS) - 1;
    const unit = twoTo(scale - DIGIT_BITS * place);
    for (let index = 0; index < values.length; index++) values[index] = Math.round(values[index] * unit);

    top ??= nextHeight;
    const result = judge({ x, residual, next, bits: top - x.error, denominator });
    if (result !== undefined || !(place < last)) return result;

    last = place;
    planeAt(x, place).values.set(values);
    for (let index = 0; index < values.length; index++) values[index] = -values[index];
    addTimesMatrix(residual, next, place);
    denominator ??= recurrenceAt(place);
  }
}
