// Three problems that punish too little precision. Nothing here names a precision: `node --conditions=f128` picks one.
import { abs, add, div, type Float, from, gt, mul, ONE, powi, sub, sum, toString, TWO } from "#float";

/** Rump's polynomial. Its terms are near 10^36, and all but the last cancel to -2. */
function rump(a: Float, b: Float): Float {
  const term = (factor: string, aPower: number, bPower: number): Float =>
    mul(from(factor), mul(powi(a, aPower), powi(b, bPower)));
  const terms = [term("333.75", 0, 6), term("11", 4, 2), term("-1", 2, 6), term("-121", 2, 4), term("-2", 2, 0)];
  return [...terms, term("5.5", 0, 8), div(a, mul(TWO, b))].reduce(add);
}

/** Muller's recurrence. It tends to 6, but the least rounding error draws it to 100. */
function muller(steps: number): Float {
  let [previous, current] = [from(2), from(-4)];
  for (let step = 1; step < steps; step++) {
    const next = add(sub(from(111), div(from(1130), current)), div(from(3000), mul(current, previous)));
    [previous, current] = [current, next];
  }
  return current;
}

/** Gauss-Jordan elimination. Each row ends with its right-hand side. */
function solve(system: Float[][]): Float[] {
  let rows = system;
  for (let column = 0; column < rows.length; column++) {
    const pivotRow = rows[column].map((entry) => div(entry, rows[column][column]));
    rows = rows.map((row, index) =>
      index === column ? pivotRow : row.map((entry, place) => sub(entry, mul(row[column], pivotRow[place]))),
    );
  }
  return rows.map((row) => row[rows.length]);
}

/** Fits 1 + x + … + x^degree by the normal equations, which square the condition number. Gives the worst coefficient. */
function leastSquares(degree: number): Float {
  const xs = Array.from({ length: 21 }, (_, index) => div(from(index), from(20)));
  const columns = Array.from({ length: degree + 1 }, (_, power) => xs.map((x) => powi(x, power)));
  const ys = xs.map((_, point) => sum(columns.map((column) => column[point])));
  const dot = (u: Float[], v: Float[]): Float => sum(u.map((entry, point) => mul(entry, v[point])));

  const coefficients = solve(columns.map((left) => [...columns, ys].map((right) => dot(left, right))));
  const error = (coefficient: Float): Float => abs(sub(coefficient, ONE));
  return coefficients.reduce((worst, coefficient) => (gt(error(coefficient), error(worst)) ? coefficient : worst));
}

const answers = [rump(from(77617), from(33096)), muller(20), leastSquares(4)];
console.log(answers.map(toString).join("\n"));
