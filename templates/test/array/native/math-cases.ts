import { times } from "@binade/oracle/compare";
import { Random } from "@binade/oracle/random";
import { f } from "../../subject.js";
import { arrays, differences, FloatArray, patternsOf } from "../packing.js";

/** The functions that have SIMD kernels. */
export const KERNELS = ["exp", "ln", "sin", "cos", "tanh"];

/** Seeded arguments of either sign: ordinary ones, those near 1, and those of any size that a kernel takes. */
export function randomArguments(count, seed) {
  const random = new Random(seed);
  const signed = () => 2 * random.fraction() - 1;
  const kinds = [
    () => 10 * signed(),
    () => 1 + signed() * 2 ** -random.integer(0, 30),
    () => signed() * 2 ** random.integer(-40, 30),
    () => (random.integer(-1100, 1100) * Math.PI) / 2,
  ];
  return FloatArray.from(times(count, (index) => kinds[index % kinds.length]()));
}

/** Where `map` of a function differs from calls of it, which `map` cannot tell from any other callback. */
export function differencesFromCalls(a, name) {
  const [mapped, called] = [f[name], (x) => f[name](x)].map((callback) => arrays.map(a, callback));
  return Buffer.compare(mapped.bytes, called.bytes) === 0 ? [] : differences(patternsOf(mapped), patternsOf(called));
}
