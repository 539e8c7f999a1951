// The true answers, from bit patterns and BigInt alone. A matrix is a list of rows of patterns.
import { layout } from "../subject.js";

const { precision, bias } = layout;
const magnitude = (n: bigint) => (n < 0n ? -n : n);
const lengthOf = (n: bigint) => {
  const hex = n.toString(16);
  return 4 * hex.length - (Math.clz32(parseInt(hex[0], 16)) - 28);
};

/** The pattern nearest to `numerator / denominator * 2 ** exponent`, with ties to even. An exact zero is +0. */
export function nearest(numerator: bigint, denominator = 1n, exponent = 0) {
  if (numerator === 0n) return 0n;
  const sign = numerator < 0n !== denominator < 0n ? layout.signBit : 0n;
  const over = (place: number) => [
    magnitude(numerator) << BigInt(Math.max(exponent - place, 0)),
    magnitude(denominator) << BigInt(Math.max(place - exponent, 0)),
  ];
  const guess = lengthOf(magnitude(numerator)) - lengthOf(magnitude(denominator)) + exponent;
  if (guess < -bias - precision - 2) return sign;
  const [above, below] = over(guess);
  const top = Math.max(above >= below ? guess : guess - 1, 1 - bias);
  if (top > bias) return sign | layout.infinity;

  const [dividend, divisor] = over(top - precision + 1);
  const units = dividend / divisor;
  const twiceRest = 2n * (dividend - units * divisor);
  const goesUp = twiceRest > divisor || (twiceRest === divisor && units % 2n === 1n);
  return sign | ((BigInt(top + bias - 1) << BigInt(precision - 1)) + units + (goesUp ? 1n : 0n));
}

/** A matrix as integers, and the exponent of their unit. */
function integersOf(matrix) {
  const parts = matrix.map((row) => row.map((pattern) => layout.unpack(pattern)));
  const exponents = parts.flat().flatMap(({ significand, exponent }) => (significand === 0n ? [] : [exponent]));
  const unit = exponents.reduce((least, each) => Math.min(least, each), exponents[0] ?? 0);
  const integer = ({ negative, significand, exponent }) =>
    (negative ? -significand : significand) << BigInt(exponent - unit);
  return { rows: parts.map((row) => row.map(integer)), unit };
}

export const columnsOf = (rows) => rows[0].map((_, j) => rows.map((row) => row[j]));

function times(a, b) {
  const columns = columnsOf(b);
  return a.map((row) => columns.map((column) => row.reduce((sum, x, k) => sum + x * column[k], 0n)));
}

/** Gauss-Jordan elimination, with all fractions over the last pivot. It checks its own answer. */
function fractionsOf(a, b) {
  let rows = a.map((row, i) => [...row, ...b[i]]);
  let denominator = 1n;
  for (let k = 0; k < a.length; k++) {
    const found = rows.findLastIndex((row, i) => i >= k && row[k] !== 0n);
    if (found < 0) return { denominator: 0n };
    if (found !== k) [rows[k], rows[found]] = [rows[found], rows[k].map((x) => -x)];
    const top = rows[k];
    const cleared = (row) => row.map((x, j) => (j <= k ? 0n : (x * top[k] - row[k] * top[j]) / denominator));
    rows = rows.map((row) => (row === top ? row : cleared(row)));
    denominator = top[k];
  }
  const numerators = rows.map((row) => row.slice(a.length));
  if (times(a, numerators).some((row, i) => row.some((x, j) => x !== denominator * b[i][j])))
    throw new Error("unsound");
  return { numerators, denominator };
}

/** The fractions, where each column is multiplied by 2 to the power that `exponentOf` gives. */
function rounded({ numerators, denominator }, exponentOf) {
  if (denominator === 0n) return "DivisionByZero";
  return numerators.map((row) => row.map((x, column) => nearest(x, denominator, exponentOf(column))));
}

/** Solves the system that `equations` makes of integers. Each column of `b` has a unit of its own, to keep them short. */
function solutionOf(a, b, equations) {
  const left = integersOf(a);
  const sides = columnsOf(b).map((column) => integersOf([column]));
  const right = columnsOf(sides.map(({ rows }) => rows[0]));
  return rounded(fractionsOf(...equations(left.rows, right)), (column) => sides[column].unit - left.unit);
}

export const trueSolution = (a, b) => solutionOf(a, b, (left, right) => [left, right]);

export const trueFit = (a, b) =>
  solutionOf(a, b, (left, right) => [left, right].map((each) => times(columnsOf(left), each)));

/** The inverse, the determinant, and the least and the greatest pattern within 1% of the condition number. */
export function truthsOf(a) {
  const { rows, unit } = integersOf(a);
  const inverse = fractionsOf(
    rows,
    rows.map((row, i) => row.map((_, j) => BigInt(i === j))),
  );
  const norm = (matrix) =>
    columnsOf(matrix)
      .map((column) => column.reduce((sum, x) => sum + magnitude(x), 0n))
      .reduce((most, sum) => (sum > most ? sum : most));
  const condition = (percent: bigint) =>
    inverse.denominator === 0n
      ? layout.infinity
      : nearest(percent * norm(rows) * norm(inverse.numerators), 100n * magnitude(inverse.denominator));
  const nudged = (side: bigint) =>
    nearest(
      (inverse.denominator << BigInt(precision + 80)) + side * inverse.denominator,
      1n,
      unit * a.length - precision - 80,
    );
  return {
    isDetNearTie: nudged(-1n) !== nudged(1n),
    inverse: rounded(inverse, () => -unit),
    det: nearest(inverse.denominator, 1n, unit * a.length),
    condition: [condition(99n), condition(101n)],
  };
}

/** The product of finite matrices, but for the signs of zeros. */
export function trueProduct(a, b) {
  const [left, right] = [a, b].map(integersOf);
  return rounded({ numerators: times(left.rows, right.rows), denominator: 1n }, () => left.unit + right.unit);
}
