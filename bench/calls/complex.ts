import type { ComplexApi } from "@binade/constraints";
import { type Api, type Arguments, type Call, type Exports, functionsOf, type Run } from "./call.js";

/** The calls of `./complex`. */
export default function complexCalls({ main, complex: exports }: Record<string, Exports>): Call[] {
  const { add, from } = main as unknown as Api;
  const { complex } = exports as unknown as ComplexApi<unknown>;
  // A real part from 1.25 up keeps clear of the poles and the branch points.
  const number = (re: unknown, im: unknown): unknown => complex(add(re, from(1.25)), im);
  const numbers: Arguments = (x, y, z) => [number(x, y), number(y, z), number(z, x)];
  const source = [["z", "c"], "z^2 + c"];
  const [strings] = ((...args: unknown[]) => args)`${0}^2 + ${0}`;
  const light: Record<string, Arguments> = {
    complex: (x, y) => [x, y],
    fromPolar: (x, y) => [add(x, from(1)), y],
    scale: (x, y, z) => [number(x, y), z],
    // A tie is no ordinary result, and (1.75 + 3i)^7 is one in f32.
    powi: (x, y) => [number(x, y), 9],
    calc: (x, y, z) => [strings, number(x, y), number(y, z)],
  };
  const heavy: Record<string, Arguments> = {
    parse: () => ["0.3-1.7i"],
    tryParse: () => ["0.3-1.7i"],
    formula: () => source,
    tryFormula: () => source,
  };
  const table = new Map(Object.entries({ ...light, ...heavy }));
  const usual =
    (run: Run): Arguments =>
    (x, y, z) =>
      numbers(x, y, z).slice(0, run.length);
  return functionsOf(exports).map(([name, run]) => ({
    name,
    run,
    args: table.get(name) ?? usual(run),
    count: 1,
    isHeavy: name === "toString" || Object.hasOwn(heavy, name),
  }));
}
