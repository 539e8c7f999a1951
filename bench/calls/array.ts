import type { ArrayApi, FloatArrayOf } from "@binade/constraints";
import { type Arguments, type Call, type Exports, LENGTH, listOf, type Run } from "./call.js";

/** The calls of `./array`, and of the methods of `FloatArray`. */
export default function arrayCalls({ main, strict, array: exports }: Record<string, Exports>): Call[] {
  const { FloatArray, ...functions } = exports as unknown as ArrayApi<unknown>;
  const array = (...floats: unknown[]): FloatArrayOf<unknown> => FloatArray.from(listOf(...floats));
  const table: Record<string, Arguments> = {
    map: (...floats) => [array(...floats), main.exp],
    firstViolation: (...floats) => [array(...floats), strict.Finite],
    fromX87Bytes: () => [new Uint8Array(16 * LENGTH)],
    "FloatArray.fromX87Bytes": () => [new Uint8Array(16 * LENGTH)],
    "FloatArray.from": (...floats) => [listOf(...floats)],
    "FloatArray.fromBytes": (...floats) => [array(...floats).bytes],
    "FloatArray.get": (...floats) => [array(...floats), 1],
    "FloatArray.set": (...floats) => [array(...floats), 1, floats[0]],
    "FloatArray.fill": (...floats) => [array(...floats), floats[0]],
    "FloatArray.copyFrom": (...floats) => [array(...floats), array(...floats)],
  };
  const call = (name: string, run: Run, arrayCount: number): Call => ({
    name,
    run,
    args: table[name] ?? ((...floats) => Array.from({ length: arrayCount }, () => array(...floats))),
    count: /\.(get|set|subarray|fromBytes)$/.test(name) ? 1 : LENGTH,
    isHeavy: /(String|toJSON|exactSum|exactDot)$/.test(name),
  });
  const membersOf = (holder: object): [string, Run][] =>
    Object.entries(Object.getOwnPropertyDescriptors(holder)).flatMap(([name, { value }]) =>
      typeof value === "function" && name !== "constructor" ? [[name, value]] : [],
    );
  return [
    ...membersOf(functions).map(([name, run]) => call(name, run, run.length)),
    ...membersOf(FloatArray).map(([name, run]) => call(`FloatArray.${name}`, run, 1)),
    ...membersOf(FloatArray.prototype).map(([name, run]) =>
      call(`FloatArray.${name}`, Function.prototype.call.bind(run), 1),
    ),
  ];
}
