// Three problems that punish too little precision. Nothing here names a precision: `npm start` runs it in all six.
import { type Float, from, gt, powi, sum, toString } from "#float";
import { calc, formula } from "#float/formula";

/** Rump's polynomial. Its terms are near 10^36, and all but the last cancel to -2. */
const rump = formula(["a", "b"], "333.75*b^6 + a^2 * (11*a^2*b^2 - b^6 - 121*b^4 - 2) + 5.5*b^8 + a / (2*b)");

/** Muller's recurrence. It tends to 6, but the least rounding error draws it to 100. */
function muller(steps: number): Float {
  let [previous, current] = [from(2), from(-4)];
  for (let step = 1; step < steps; step++) {
    [previous, current] = [current, calc`111 - 1130 / ${current} + 3000 / (${current} * ${previous})`];
  }
  return current;
}

/** Gauss-Jordan elimination. Each row ends with its right-hand side. */
function solve(system: Float[][]): Float[] {
  let rows = system;
  for (let column = 0; column < rows.length; column++) {
    const pivotRow = rows[column].map((entry) => calc`${entry} / ${rows[column][column]}`);
    rows = rows.map((row, index) =>
      index === column ? pivotRow : row.map((entry, place) => calc`${entry} - ${row[column]} * ${pivotRow[place]}`),
    );
  }
  return rows.map((row) => row[rows.length]);
}

/** Fits 1 + x + … + x^degree by the normal equations, which square the condition number. Gives the worst coefficient. */
function leastSquares(degree: number): Float {
  const xs = Array.from({ length: 21 }, (_, index) => calc`${index} / 20`);
  const columns = Array.from({ length: degree + 1 }, (_, power) => xs.map((x) => powi(x, power)));
  const ys = xs.map((_, point) => sum(columns.map((column) => column[point])));
  const dot = (u: Float[], v: Float[]): Float => sum(u.map((entry, point) => calc`${entry} * ${v[point]}`));

  const coefficients = solve(columns.map((left) => [...columns, ys].map((right) => dot(left, right))));
  const error = formula(["coefficient"], "abs(coefficient - 1)");
  return coefficients.reduce((worst, coefficient) => (gt(error(coefficient), error(worst)) ? coefficient : worst));
}

const answers = {
  "Rump's polynomial, truly -0.827396…": rump(from(77617), from(33096)),
  "Muller's recurrence, truly 6.036031…": muller(20),
  "The worst coefficient of a least-squares fit, truly 1": leastSquares(4),
};
for (const [problem, answer] of Object.entries(answers)) console.log(`${problem}: ${toString(answer)}`);
