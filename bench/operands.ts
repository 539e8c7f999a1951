import * as bf16 from "@binade/bf16";
import type { FloatApi } from "@binade/constraints";
import * as f128 from "@binade/f128";
import * as f16 from "@binade/f16";
import * as f256 from "@binade/f256";
import * as f32 from "@binade/f32";
import * as f64 from "@binade/f64";
import { Layout } from "@binade/oracle/layout";
import { allocate, type Pointer, setText } from "@binade/oracle/mpfr";
import { Random } from "@binade/oracle/random";
import { SIZE } from "./harness.js";

/** A precision whose type of value does not matter to a benchmark. */
export type Api = FloatApi<unknown>;

/** The six precisions by name. */
export const PRECISIONS = { f16, bf16, f32, f64, f128, f256 } as unknown as Record<string, Api>;

/** Seeded values from `low` to `high`, with full significands. */
export function operands(api: Api, seed: string, low = 0.1, high = 10, size = SIZE): unknown[] {
  const random = new Random(seed);
  const lastBits = Math.max(0, api.MANTISSA_DIGITS - 53);
  const values = [];
  for (let index = 0; index < size; index++) {
    const value = api.fromNumber(low + (high - low) * random.fraction());
    values.push(api.fromBits(api.toBits(value) | random.bits(lastBits)));
  }
  return api.BITS <= 64 ? Array.from(Float64Array.from(values as number[])) : values;
}

/** The same values as MPFR numbers of the same precision. */
export function toMpfr(api: Api, values: unknown[]): Pointer[] {
  const layout = Layout.of(api);
  return values.map((value) => {
    const pointer = allocate(api.MANTISSA_DIGITS);
    setText(pointer, layout.toHexFloat(api.toBits(value)));
    return pointer;
  });
}
