import * as bf16 from "@binade/bf16";
import type { AnyFloatApi } from "@binade/constraints";
import * as f128 from "@binade/f128";
import * as f16 from "@binade/f16";
import * as f256 from "@binade/f256";
import * as f32 from "@binade/f32";
import * as f64 from "@binade/f64";
import { exactDecimal } from "@binade/true-value";

export const PRECISIONS: readonly AnyFloatApi[] = [f16, bf16, f32, f64, f128, f256];

/** What the page shows, and its address holds. */
export interface State {
  readonly text: string;
  /** The bits of a NaN in one precision, which no formula can spell. */
  readonly nan?: { readonly name: string; readonly bits: bigint };
}

const LONGEST_DECIMAL = 32;

/** Beyond this exponent no exact decimal is short, and working it out is slow. */
const GREATEST_SHORT_EXPONENT = 400;

/** The state that shows just these bits. */
export function stateOf(f: AnyFloatApi, bits: bigint): State {
  const x = f.fromBits(bits);
  if (f.isNaN(x)) return { text: "NaN", nan: { name: f.NAME, bits } };
  const decimal = f.isSpecial(x) || Math.abs(f.logB(x)) < GREATEST_SHORT_EXPONENT ? exactDecimal(f, x) : undefined;
  return { text: decimal !== undefined && decimal.length <= LONGEST_DECIMAL ? decimal : f.toHex(x) };
}
