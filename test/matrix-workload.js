// Usage: node matrix-workload.js. Prints a hash of the results of calls that are large enough for every kernel.
import { createHash } from "node:crypto";

const hash = createHash("sha256");
let state = 1;
const next = () => (state = (state * 48_271) % 2_147_483_647);

for (const name of ["f32", "f64", "f128"]) {
  const { FloatArray, div } = await import(`@binade/${name}/array`);
  const { condition, fromArray, leastSquares, mul, solve } = await import(`@binade/${name}/matrix`);
  const integers = (length, offset) => FloatArray.from(Array.from({ length }, () => next() - offset));
  const random = (rows, columns) =>
    fromArray(div(integers(rows * columns, 2 ** 30), integers(rows * columns, -(2 ** 30))), rows, columns);

  const a = random(35, 35);
  const results = [
    mul(random(13, 301), random(301, 14)),
    solve(a, random(35, 5)),
    leastSquares(random(4200, 2), random(4200, 1)),
  ];
  for (const { data } of results) hash.update(data.bytes);
  hash.update(FloatArray.from([condition(a)]).bytes);
}
console.log(hash.digest("hex"));
