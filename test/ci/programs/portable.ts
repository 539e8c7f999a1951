// One program for all precisions and all three entries. The install tests compile and run it as a user's own.
import * as float from "float";
import { acos, add, div, eq, type Float, FloatError, from, NAME, NEG_ONE, ONE, PI, toBits } from "float";
import { FloatArray, mean } from "float/array";
import { NonNegative, Positive, recip } from "float/strict";

declare const console: { log(text: string): void };

const hex = (x: Float): string => toBits(x).toString(16);

function sumOf<F>(f: float.FloatApi<F>, ...texts: string[]): string {
  return f.toRoundedString(f.sum(texts.map(f.parse)));
}

const third: NonNegative = recip(Positive.from(3));

console.log(NAME);
console.log(hex(div(ONE, from(3))));
console.log(hex(third));
console.log(hex(mean(FloatArray.from([0, 0, 1]))));
console.log(sumOf(float, "0.1", "0.2"));
console.log(String(eq(acos(NEG_ONE), PI)));

try {
  NonNegative.from(add(NEG_ONE, third));
} catch (error) {
  if (error instanceof FloatError) console.log(error.kind);
}

// @ts-expect-error A Float is not a number, which also shows that the types were found.
export const wrong: number = PI;
