import { highWord } from "@binade/doubles";
import { cbrtSeries } from "./polynomials.js";
import { shorten } from "./steps.js";
import * as tables from "./tables.js";

const CBRT = tables.CBRT;
const CBRT_COARSE = tables.CBRT_COARSE;
const CBRT_FINE = tables.CBRT_FINE;

/** ∛x. Let c = 2^e m be |x| to 7 bits, with m from 1 to 2. Then ∛|x| = ∛2^e ∛m ∛(1 + r), where |r| ≤ 1/128. */
export function cbrt(x: number): number {
  const magnitude = Math.abs(x);
  if (!(magnitude > 0 && magnitude < Infinity)) return x;
  const c = shorten(magnitude, 7);
  const fields = highWord(c);
  const e = (fields >> 20) - 1023;
  // The series errs by 725 u, and the three entries and the products by 6 u: 735 u in all.
  const root = CBRT_COARSE[(e >> 4) + 10] * CBRT_FINE[e & 15] * CBRT[(fields >> 14) & 63];
  return (x < 0 ? -root : root) * cbrtSeries((magnitude - c) / c);
}
