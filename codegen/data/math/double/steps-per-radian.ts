import { pi, unboundedFormat } from "@binade/exact/internal";

const WORD_BITS = 24;
/** The greatest double needs the words down to this one: see templates/src/shared/math/double/kernels/reduce-angle.ts. */
const LAST_WORD = 49;

/** 512 / π in base 2^24, the integer part first. */
export function stepsPerRadian(): number[] {
  const places = WORD_BITS * LAST_WORD;
  const { significand, exponent } = pi(unboundedFormat(places + 64));
  const scaled = (512n << BigInt(places - exponent)) / significand;
  return Array.from({ length: LAST_WORD + 1 }, (_, word) =>
    Number(BigInt.asUintN(WORD_BITS, scaled >> BigInt(places - WORD_BITS * word))),
  );
}
