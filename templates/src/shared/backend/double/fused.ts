import { productError, stickySum, sumError } from "@binade/doubles";
import * as exact from "@binade/exact/internal";
import { FORMAT } from "../../parameters.js";
import { pack, unpack } from "../native/convert.js";

/** Between `SMALL` and `LARGE` the error-free transforms neither overflow nor lose a bit to underflow. */
export const SMALL = 1e-250;
/** See `SMALL`. */
export const LARGE = 1e290;

/** 2^-102. */
export const SQUARES_ERROR = 1 / 0x40_0000_0000_0000_0000_0000_0000;

/** `a * b + addend`, by the method of Boldo and Melquiond (2008). */
export function mulAdd(a: number, b: number, addend: number): number {
  const c = +addend;
  const product = a * b;
  const size = Math.abs(product);
  if (size > SMALL && size + Math.abs(a) + Math.abs(b) + Math.abs(c) < LARGE) {
    const sum = product + c;
    // If the two errors do not add exactly, they make under 2 ulps of the sum, so each tie is a short number away.
    return sum + stickySum(sumError(product, c, sum), productError(a, b, product));
  }
  if (+a === 0 || +b === 0) return product + c;
  return pack(exact.shortAdd(exact.mul(unpack(a), unpack(b)), unpack(c), FORMAT.precision));
}

/** `a * a + b * b`. */
export function sumOfSquares(a: number, b: number): number {
  const first = a * a;
  const second = b * b;
  const sum = first + second;
  if (sum > SMALL && sum < LARGE) {
    const rest = sumError(first, second, sum) + (productError(a, a, first) + productError(b, b, second));
    // `rest` is under 2^-52 of the sum, and with the test below it is rounded three times: under 2^-103 of the sum.
    const bound = sum * SQUARES_ERROR;
    const result = sum + (rest + bound);
    if (result === sum + (rest - bound)) return result;
  }
  if (+a === 0 || +b === 0) return sum;
  return pack(exact.shortSumOfSquares(unpack(a), unpack(b), FORMAT.precision));
}
