// A function of one 16-bit argument is a table of 128 KB. An entry is computed when it is first needed.
import type { Column } from "@binade/memory";
import { read, write } from "../../shared/backend/index.js";
import type { Float } from "../../shared/float.js";
import { BYTES } from "../../shared/parameters.js";
import { unaryMathName } from "../../shared/unary-math.js";
import { viewOf } from "../column.js";

type Unary = (x: Float) => Float;

/** An entry is the result's pattern, inverted. So 0 can mean unknown: no result is the NaN that has all bits set. */
const tables = /* @__PURE__ */ new Map<Unary, Uint16Array>();

/**
 * Goes on from byte `start` as long as the table knows the results, and tells how far it came. A call in this loop would
 * make the engine reload the arrays at each step, and two elements at a time halve its checks of bounds.
 */
function lookUp(table: Uint16Array, source: DataView, target: DataView, start: number, end: number): number {
  let at = start;
  for (; at + 4 <= end; at += 4) {
    const pair = source.getInt32(at, true);
    const first = table[pair & 0xffff];
    const second = table[pair >>> 16];
    if (first === 0 || second === 0) break;
    target.setInt32(at, ~(first | (second << 16)), true);
  }
  return at;
}

const scratch = /* @__PURE__ */ new DataView(/* @__PURE__ */ new ArrayBuffer(2));

/** An entry is not computed in the caller's memory, where another thread could spoil it for all later calls. */
function resultPattern(f: Unary, pattern: number): number {
  scratch.setUint16(0, pattern, true);
  write(scratch, 0, f(read(scratch, 0, true)), true);
  return scratch.getUint16(0, true);
}

/** Fills `output` with `f` of each element, if `f` is one of the package's math functions. */
export function tryMath(f: unknown, input: Column, output: Column): boolean {
  if (BYTES !== 2 || unaryMathName(f) === undefined) return false;
  const unary = f as Unary;
  const table = tables.get(unary) ?? new Uint16Array(0x10000);
  tables.set(unary, table);

  const source = viewOf(input.bytes);
  const target = viewOf(output.bytes);
  const end = output.bytes.length;
  for (let at = 0; (at = lookUp(table, source, target, at, end)) < end; at += BYTES) {
    const pattern = source.getUint16(at, true);
    const result = resultPattern(unary, pattern);
    table[pattern] = ~result;
    target.setUint16(at, result, true);
  }
  return true;
}
