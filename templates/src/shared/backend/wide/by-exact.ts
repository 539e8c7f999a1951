// Arithmetic by way of `@binade/exact`: the same bits as the kernels give, for engines that will not run them.
import * as exact from "@binade/exact/internal";
import { FORMAT } from "../../parameters.js";
import { pack, unpack } from "./bits.js";
import type { Wide } from "./value.js";

/** `a + b`. */
export function add(a: Wide, b: Wide): Wide {
  return pack(exact.add(unpack(a), unpack(b)));
}

/** `a - b`. */
export function sub(a: Wide, b: Wide): Wide {
  return pack(exact.sub(unpack(a), unpack(b)));
}

/** `a * b`. */
export function mul(a: Wide, b: Wide): Wide {
  return pack(exact.mul(unpack(a), unpack(b)));
}

/** `a / b`. */
export function div(a: Wide, b: Wide): Wide {
  return pack(exact.div(unpack(a), unpack(b), FORMAT.precision));
}

/** The square root of `x`. */
export function sqrt(x: Wide): Wide {
  return pack(exact.sqrt(unpack(x), FORMAT.precision));
}

/** `a * b + c`. */
export function mulAdd(a: Wide, b: Wide, c: Wide): Wide {
  return pack(exact.add(exact.mul(unpack(a), unpack(b)), unpack(c)));
}

/** `a % b`. It has no kernel. */
export function rem(a: Wide, b: Wide): Wide {
  return pack(exact.rem(unpack(a), unpack(b)));
}

/** `x`, or infinity if its square overflows. That keeps a sum of squares within the 2^20 bits of Firefox's BigInt. */
function unlessSquareOverflows(x: exact.Unpacked): exact.Unpacked {
  return !exact.isSpecial(x) && 2 * exact.topExponent(x) > FORMAT.maxExponent ? exact.infinity(false) : x;
}

/** `a * a + b * b`. It has no kernel. */
export function sumOfSquares(a: Wide, b: Wide): Wide {
  return pack(exact.sumOfSquares(unlessSquareOverflows(unpack(a)), unlessSquareOverflows(unpack(b))));
}
