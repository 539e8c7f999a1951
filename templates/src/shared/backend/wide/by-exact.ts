// Arithmetic by way of `@binade/exact`: the same bits as the kernels give, for engines that will not run them.
import * as exact from "@binade/exact/internal";
import { FORMAT } from "../../parameters.js";
import { pack, unpack } from "./bits.js";
import type { Wide } from "./value.js";

/** `a + b`. */
export function add(a: Wide, b: Wide): Wide {
  return pack(exact.shortAdd(unpack(a), unpack(b), FORMAT.precision));
}

/** `a - b`. */
export function sub(a: Wide, b: Wide): Wide {
  return pack(exact.shortAdd(unpack(a), exact.neg(unpack(b)), FORMAT.precision));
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
  return pack(exact.shortAdd(exact.mul(unpack(a), unpack(b)), unpack(c), FORMAT.precision));
}

/** `a % b`. It also takes the quotients that are too long for the kernel. */
export function rem(a: Wide, b: Wide): Wide {
  return pack(exact.rem(unpack(a), unpack(b)));
}

/** What is left of `a` after the nearest multiple of `b`, likewise. */
export function remainder(a: Wide, b: Wide): Wide {
  return pack(exact.remainder(unpack(a), unpack(b)));
}

/** `a * a + b * b`. */
export function sumOfSquares(a: Wide, b: Wide): Wide {
  return pack(exact.shortSumOfSquares(unpack(a), unpack(b), FORMAT.precision));
}
