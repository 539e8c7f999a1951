// Right in f64 but for its sort, and wrong in f128 until the lint plugin has fixed it.
import { div, type Float, type FloatApi, from, NAN, NEG_ZERO, toFixed } from "float";
import { NonNegative } from "float/strict";

declare const console: { log(...values: unknown[]): void };

const abs = "taken";
const [two, ten] = [from(2), from(10)];
const steps: string[] = [];

function step(name: string, x: Float): Float {
  steps.push(name);
  return x;
}

function larger<F>(f: FloatApi<F>, a: F, b: F): F {
  return a > b ? a : b;
}

const truth = (x: Float): string => (x ? "yes" : "no");
const size = NonNegative.from(0);
let cube = 2;
cube **= 3;

console.log(two === from(2), two !== from(2), from(0) === NEG_ZERO, NAN === NAN, two <= ten, NAN >= two);
console.log(step("left", ten) > step("right", two), steps.join(), abs);
console.log([two, from(0), NEG_ZERO, NAN].map(truth).join(), !size);
console.log("zero is " + NEG_ZERO, Number(ten) + 1, +two, toFixed(from(-two), 1), Number.isNaN(NAN));
console.log([from(10), from(2)].indexOf(two), [ten, from(9), two].sort().join());
console.log(from(0.1) === div(from(1), ten), toFixed(larger(await import("float"), two, ten), 0));
console.log(Math.sin(1e22), cube, 2n ** 3n);
