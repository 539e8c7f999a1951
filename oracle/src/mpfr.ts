import gmp from "gmp-wasm";
import type { Layout } from "./layout.js";

/** The raw MPFR functions. Memory is freed by hand, and a `long` has 32 bits. */
export const mpfr = (await gmp.init()).binding;

/** MPFR's rounding modes. */
export const MODE = { nearestEven: 0, trunc: 1, ceil: 2, floor: 3, away: 4 } as const;

/** The address of an MPFR number. */
export type Pointer = number;

/** Writes one correctly rounded result and returns MPFR's ternary value. */
export type Computation = (result: Pointer, ...operands: Pointer[]) => number;

/** A computation in any of MPFR's modes. */
export type Modal = (mode: number) => Computation;

/** The roundings of IEEE 754, by the packages' names. */
export const ROUNDINGS = ["nearestEven", "nearestAway", "trunc", "floor", "ceil"] as const;

/** One of them. */
export type Rounding = (typeof ROUNDINGS)[number];

const WIDEST_EXPONENT = 2 ** 30 - 1;

/** A new MPFR number, to be given back with `release`. */
export function allocate(precision: number): Pointer {
  const pointer = mpfr.mpfr_t();
  mpfr.mpfr_init2(pointer, precision);
  return pointer;
}

/** Frees an MPFR number. */
export function release(pointer: Pointer): void {
  mpfr.mpfr_clear(pointer);
  mpfr.mpfr_t_free(pointer);
}

/** Calls `use` with an MPFR number that lives for the call. */
export function withNumber<T>(precision: number, use: (pointer: Pointer) => T): T {
  const pointer = allocate(precision);
  try {
    return use(pointer);
  } finally {
    release(pointer);
  }
}

/** Reads decimal or C hexadecimal text and returns the ternary value. Thousands of decimal digits crash gmp-wasm. */
export function setText(target: Pointer, text: string, mode: number = MODE.nearestEven): number {
  const characters = mpfr.malloc_cstr(text);
  const ternary = mpfr.mpfr_strtofr(target, characters, 0, 0, mode);
  mpfr.free(characters);
  return ternary;
}

/** The magnitude of a finite MPFR number other than zero, read from its struct: precision, sign, exponent, limbs. */
export function readMagnitude(pointer: Pointer): { significand: bigint; exponent: number } {
  const memory = mpfr.memView;
  const limbCount = Math.ceil(memory.getInt32(pointer, true) / 64);
  const limbs = memory.getUint32(pointer + 12, true);
  let significand = 0n;
  for (let index = limbCount - 1; index >= 0; index--) {
    significand = (significand << 64n) | memory.getBigUint64(limbs + 8 * index, true);
  }
  return { significand, exponent: memory.getInt32(pointer + 8, true) - 64 * limbCount };
}

/** Moves an MPFR number away from zero, by the last of `extra` more bits. */
export function nudgeOutwards(pointer: Pointer, extra: number): void {
  mpfr.mpfr_prec_round(pointer, mpfr.mpfr_get_prec(pointer) + extra, MODE.trunc);
  if (mpfr.mpfr_signbit(pointer)) mpfr.mpfr_nextbelow(pointer);
  else mpfr.mpfr_nextabove(pointer);
}

/**
 * What `round` makes of a result in each rounding, from one evaluation. `round` gets a computation and its mode. The
 * result is cut to a bit more than `precision`, and a further bit marks it as inexact, so it rounds as the true one does.
 */
export function inEveryRounding<T>(
  precision: number,
  modal: Modal,
  operands: Pointer[],
  round: (computation: Computation, mode: number) => T,
): Record<Rounding, T> {
  return withNumber(precision + 1, (cut) => {
    if (modal(MODE.trunc)(cut, ...operands) !== 0) nudgeOutwards(cut, 1);
    const by = (mode: number): T => round((result) => mpfr.mpfr_set(result, cut, mode), mode);
    const [nearestEven, trunc, ceil] = [MODE.nearestEven, MODE.trunc, MODE.ceil].map(by);

    // The sign of an exact zero may differ in this one direction.
    if (mpfr.mpfr_zero_p(cut)) modal(MODE.floor)(cut, ...operands);
    const floor = by(MODE.floor);

    // MPFR has no such mode. A nudge moves a tie, and changes nothing else.
    if (mpfr.mpfr_regular_p(cut)) nudgeOutwards(cut, 2);
    const nearestAway = mpfr.mpfr_zero_p(cut) ? nearestEven : by(MODE.nearestEven);
    return { nearestEven, nearestAway, trunc, floor, ceil };
  });
}

/** MPFR's answers in one IEEE format, from bit patterns to bit patterns. */
export class Oracle {
  readonly layout: Layout;
  readonly #result: Pointer;
  readonly #operands: Pointer[] = [];

  constructor(layout: Layout) {
    this.layout = layout;
    this.#result = allocate(layout.precision);
  }

  /** The function `mpfr_<name>` of the operands, rounded to nearest. */
  call(name: string, ...patterns: bigint[]): bigint {
    const operation = mpfr[`mpfr_${name}` as keyof typeof mpfr] as (...args: number[]) => number;
    return this.compute((result, ...operands) => operation(result, ...operands, MODE.nearestEven), patterns);
  }

  /** Decimal or C hexadecimal text, rounded into the format. */
  parse(text: string, mode: number = MODE.nearestEven): bigint {
    return this.compute((result) => setText(result, text, mode), [], mode);
  }

  /** The result of `computation`, which rounds by `mode`, brought into the format's range with no second rounding. */
  compute(computation: Computation, patterns: bigint[], mode: number = MODE.nearestEven): bigint {
    const { bias, precision } = this.layout;
    const ternary = computation(this.#result, ...this.load(patterns));
    mpfr.mpfr_set_emin(3 - bias - precision);
    mpfr.mpfr_set_emax(bias + 1);
    mpfr.mpfr_subnormalize(this.#result, mpfr.mpfr_check_range(this.#result, ternary, mode), mode);
    mpfr.mpfr_set_emin(-WIDEST_EXPONENT);
    mpfr.mpfr_set_emax(WIDEST_EXPONENT);
    return this.#resultPattern();
  }

  /** The result of a computation in each rounding. */
  computeEach(modal: Modal, patterns: bigint[]): Record<Rounding, bigint> {
    const round = (computation: Computation, mode: number): bigint => this.compute(computation, [], mode);
    return inEveryRounding(this.layout.precision, modal, this.load(patterns), round);
  }

  /** The patterns as MPFR numbers, which last until the next call. */
  load(patterns: bigint[]): Pointer[] {
    return patterns.map((pattern, index) => {
      const operand = (this.#operands[index] ??= allocate(this.layout.precision));
      setText(operand, this.layout.toHexFloat(pattern));
      return operand;
    });
  }

  #resultPattern(): bigint {
    const { layout } = this;
    if (mpfr.mpfr_nan_p(this.#result)) return layout.nan;
    const negative = mpfr.mpfr_signbit(this.#result) !== 0;
    if (mpfr.mpfr_inf_p(this.#result)) return layout.pack(negative, 0, 0n) | layout.infinity;
    if (mpfr.mpfr_zero_p(this.#result)) return layout.pack(negative, 0, 0n);

    const { significand, exponent } = readMagnitude(this.#result);
    const field = Math.max(0, mpfr.mpfr_get_exp(this.#result) - 1 + layout.bias);
    const lastPlace = Math.max(field, 1) - layout.bias - layout.precision + 1;
    const stored = significand >> BigInt(lastPlace - exponent);
    return layout.pack(negative, field, BigInt.asUintN(layout.precision - 1, stored));
  }
}
