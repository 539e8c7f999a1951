import type { MatrixApi } from "@binade/constraints";
import { type Arguments, type Call, type Exports, functionsOf } from "./call.js";

const SIZE = 16;

/** The calls of `./matrix`. */
export default function matrixCalls({ matrix: exports }: Record<string, Exports>): Call[] {
  const { matrix } = exports as unknown as MatrixApi<unknown>;
  const indices = Array.from({ length: SIZE }, (_, index) => index);
  // The diagonal outweighs the rest, so that it is never singular.
  const rows = (...floats: unknown[]): unknown[][] =>
    indices.map((i) => indices.map((j) => (i === j ? 200 : floats[(i + j) % 3])));
  const square: Arguments = (...floats) => [matrix(rows(...floats))];
  const pair: Arguments = (...floats) => [...square(...floats), ...square(...floats)];
  const table: Record<string, Arguments> = {
    matrix: (...floats) => [rows(...floats)],
    fromArray: (...floats) => [matrix(rows(...floats)).data, SIZE, SIZE],
    zeros: () => [SIZE, SIZE],
    identity: () => [SIZE],
    get: (...floats) => [...square(...floats), 1, 2],
    set: (...floats) => [...square(...floats), 1, 2, floats[0]],
    mul: pair,
    solve: pair,
    leastSquares: pair,
  };
  return functionsOf(exports).map(([name, run]) => ({
    name,
    run,
    args: table[name] ?? square,
    count: /^(get|set)$/.test(name) ? 1 : SIZE * SIZE * (name === "mul" ? SIZE : 1),
    isHeavy: /^(solve|leastSquares|inverse|det|condition)$/.test(name),
  }));
}
