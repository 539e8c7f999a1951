// The order in which the ways to solve a system are tried.
import { addProduct, type Planes, planes } from "../digits/planes.js";
import { addCutProduct, slice } from "../digits/slice.js";
import { type Scaling, scalingOf, type Table } from "../digits/table.js";
import { attempt, giveUp, type Work } from "../digits/work.js";
import { type Fractions, solveExactly } from "./exact.js";
import { type Inverse, inverseOf } from "./precondition.js";
import { type AddTimesMatrix, type Judge, refine } from "./refine.js";
import { isProvedSingular } from "./singular.js";
import { allowance, checkWork, FIRST_PLACES, productCost, type System } from "./system.js";

/** So many right-hand sides are solved together, which bounds the memory. */
const BATCH = 64;

/** The integers of one batch may have this many bits. */
const MOST_BITS = 2 ** 31;

/** Right-hand sides, as rows. */
export interface Sides {
  readonly count: number;
  /** Up to `most` of them, from `first` on. */
  readonly take: (first: number, most: number) => Table;
}

/** What is wanted of the solutions for a batch of sides. */
export interface Goal<T> {
  fromFractions(solutions: Fractions): T;
  /** The solutions that the judge sees are for the matrix scaled to a unit, and for `sides` scaled by `scaling`. */
  judgeOf(system: System, sides: Table, scaling: Scaling): Judge<T>;
}

/** Whether the matrix is shown to be singular, given its planes, which may have been cut. */
export function isShownSingular(system: System, a: Planes): boolean {
  const whole = (): Planes => (a.error === -Infinity ? a : slice(system.a, system.toUnit, Infinity, a.work));
  return attempt(() => isProvedSingular(system, whole())) === true;
}

/** The quick way to solve for a batch of sides, unless the matrix is shown to be singular. Both may give up. */
function quickSolver<T>(system: System, goal: Goal<T>, work: Work): ((batch: Table) => T) | "singular" {
  const { a: table, toUnit } = system;
  const first = slice(table, toUnit, FIRST_PLACES, work);
  let isSingular: boolean | undefined;
  const invert = (a: Planes): Inverse | undefined => inverseOf(a, () => (isSingular ??= isShownSingular(system, a)));
  let inverse = invert(first);
  for (let places = 4 * FIRST_PLACES; inverse === undefined; places *= 4) {
    if (isSingular) return "singular";
    inverse = invert(slice(table, toUnit, places, work));
  }

  const addTimesMatrix: AddTimesMatrix = (sum, plane, place) => {
    const factor = { ...planes(plane.rows, plane.columns, work), byPlace: new Map([[place, plane]]) };
    addProduct(sum, factor, { ...first, error: -Infinity });
    if (first.error > -Infinity) addCutProduct(sum, plane, place, table, toUnit, FIRST_PLACES);
  };
  return (batch) => {
    const scaling = scalingOf(batch, batch.tops, toUnit.rows);
    const judge = goal.judgeOf(system, batch, scaling);
    return refine(addTimesMatrix, inverse, slice(batch, scaling, Infinity, work), judge) ?? giveUp();
  };
}

/** The bits that the longest of the sides adds to the integers of an exact solution. */
function bitsOf({ toIntegers }: System, sides: Table): number {
  const { rows: depths } = scalingOf(sides, sides.depths, toIntegers.rows);
  const { rows: tops } = scalingOf(
    sides,
    sides.tops,
    toIntegers.rows.map((exponent) => -exponent),
  );
  return tops.reduce((most, top, side) => Math.max(most, top + depths[side]), 0);
}

/** The goal's result for each batch of sides, in order; or `undefined` if the matrix is singular. */
export function solveFor<T>(operation: string, system: System, sides: Sides, goal: Goal<T>): T[] | undefined {
  const { size, plan, minorBits } = system;
  // Even with no sides, a singular matrix is found out.
  const batches = Math.max(Math.ceil(sides.count / BATCH), 1);
  const results: T[] = [];
  const work = allowance(system, sides.count, batches * plan.cost + sides.count * plan.costOfSide);
  const nextBatch = (): Table => sides.take(results.length * BATCH, BATCH);

  const solveQuickly = work && attempt(() => quickSolver(system, goal, work));
  if (solveQuickly === "singular") return undefined;
  attempt(() => {
    while (solveQuickly && results.length < batches) results.push(solveQuickly(nextBatch()));
  });

  while (results.length < batches) {
    const batch = nextBatch();
    const bits = bitsOf(system, batch);
    const costOfSide = plan.costOfSide + size * productCost(bits, minorBits);
    const cost = (batches - results.length) * (plan.cost + batch.rows * costOfSide);
    checkWork(operation, system, batch.tops.length * (bits + minorBits) > MOST_BITS ? Infinity : cost);
    const solutions = solveExactly(system, batch);
    if (solutions === undefined) return undefined;
    results.push(goal.fromFractions(solutions));
  }
  return results;
}
