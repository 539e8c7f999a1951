import type { IntervalApi } from "@binade/constraints";
import { type Api, type Arguments, type Call, type Exports, functionsOf } from "./call.js";
import scalarCalls from "./main.js";

/** The functions that read or write decimal digits. */
const TEXT = /(arse|toString|toHex|digits|ormula)$/;

/** The calls of `./interval`. They take the operands of the main entry's, each widened by a thousandth. */
export default function intervalCalls(entries: Record<string, Exports>, other: Api): Call[] {
  const api = entries.main as unknown as Api;
  const intervals = entries.interval as unknown as IntervalApi<unknown>;
  const around = (x: unknown): unknown => intervals.between(x, api.mul(x, api.from(1.001)));
  const [strings] = ((...args: unknown[]) => args)`${0} * ${0} + 1`;

  const asText: Arguments = (x) => [intervals.toString(intervals.from(x))];
  const source: Arguments = () => [["x", "y"], "x * y + 1"];
  const table: Record<string, Arguments> = {
    ...{ parse: asText, tryParse: asText, formula: source, tryFormula: source },
    from: (x) => [api.toNumber(x) / 3],
    between: (x, y) => [api.min(x, y), y],
    contains: (x, y) => [around(x), y],
    calc: (x, y) => [strings, around(x), around(y)],
  };

  const scalars = scalarCalls(entries, other, entries.interval);
  return functionsOf(entries.interval).map(([name, run], index) => {
    const usual: Arguments = (x, y, z) => scalars[index].args(around(x), around(y), around(z));
    return { name, run, args: Object.hasOwn(table, name) ? table[name] : usual, count: 1, isHeavy: TEXT.test(name) };
  });
}
