import { add } from "./arithmetic.js";
import { lt } from "./compare.js";
import { trunc } from "./fields.js";
import { fromNumber } from "./number.js";
import type { Wide } from "./value.js";

/** `x` rounded down. */
export function floor(x: Wide): Wide {
  const whole = trunc(x);
  return lt(x, whole) ? add(whole, fromNumber(-1)) : whole;
}

/** `x` rounded up. */
export function ceil(x: Wide): Wide {
  const whole = trunc(x);
  return lt(whole, x) ? add(whole, fromNumber(1)) : whole;
}
