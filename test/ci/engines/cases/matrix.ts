import { table } from "../table.js";

export const CALLS = () => 6;

/** Small ones take the exact way, and the others the quick ones. */
const sizeOf = (d) => d.pick(1, 2, 3, 9, 9, 13);

const rowsOf = (d, rows: number, columns: number, element) => d.times(rows, () => d.times(columns, element));
const anyMatrix = (d, rows: number, columns: number, element = d.pick(d.float, d.moderate, d.moderate)) =>
  d.precision.matrix.matrix(rowsOf(d, rows, columns, element));

/** Of integers or not; and as it is, triangular, singular, or a hair from that. */
function system(d, rows: number, columns = rows) {
  const { main, matrix } = d.precision;
  const values = rowsOf(
    d,
    rows,
    columns,
    d.pick(d.moderate, () => main.from(d.integer(-3, 3))),
  );
  const last = columns - 1;
  const change = d.pick(
    (row) => row,
    (row) => row,
    (row, i) => row.map((x, j) => (j < i ? 0 : j === i ? 3 : x)),
    (row) => [...row.slice(0, last), row[0]],
    (row, i) => [...row.slice(0, last), i === 0 ? main.nextUp(row[0]) : row[0]],
  );
  return matrix.matrix(values.map(change));
}

const withSides = (d, a) => [a, d.pick(d.times(a.rows, d.moderate), anyMatrix(d, a.rows, 4, d.moderate))];

export const CASES = table({
  matrix: (d) => [rowsOf(d, d.integer(0, 3), 3, d.pick(d.double, d.bigint, d.float))],
  fromArray(d) {
    const [data] = d.arrays(1);
    return [data, 1, data.length];
  },
  zeros: (d) => [d.integer(0, 3), d.integer(0, 3)],
  identity: (d) => [d.integer(0, 4)],
  get: (d) => [anyMatrix(d, 2, 3), d.integer(0, 1), d.integer(0, 2)],
  set: {
    draw: (d) => [anyMatrix(d, 2, 3), d.integer(0, 1), d.integer(0, 2), d.float()],
    use: (set, a, ...args) => [set(a, ...args), a],
  },
  "toRows transpose": (d) => [anyMatrix(d, d.integer(1, 4), d.integer(1, 4))],
  mul(d) {
    const inner = sizeOf(d);
    return [anyMatrix(d, d.pick(2, 13), inner), d.pick(anyMatrix(d, inner, 13), d.times(inner, d.float))];
  },
  solve: (d) => withSides(d, system(d, sizeOf(d))),
  leastSquares: (d) => withSides(d, system(d, d.integer(9, 20), d.integer(1, 9))),
  "inverse det condition": (d) => [system(d, sizeOf(d))],
});
