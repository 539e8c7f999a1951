import { add, isNegligible, shortAdd, sub } from "./arithmetic.js";
import { roundToPlace } from "./round.js";
import { isFinite, isSpecial, isZero, type Unpacked, zero } from "./unpacked.js";

const PLACES_PER_BIN = 512;

/** A running exact sum. Terms of like size share a bin, so that one tiny term does not make every addition long. */
export class Sum {
  /** Bin `k` is a multiple of `2 ** (k * PLACES_PER_BIN)`. */
  readonly #bins = new Map<number, Unpacked>();
  /** The sum of the zeros, infinities and NaNs. */
  #special: Unpacked | undefined;

  /** Adds `term` to the sum. */
  add(term: Unpacked): void {
    if (isSpecial(term)) {
      this.#special = add(this.#special ?? term, term);
    } else {
      const key = Math.floor(term.exponent / PLACES_PER_BIN);
      const bin = this.#bins.get(key);
      this.#bins.set(key, bin === undefined ? term : add(bin, term));
    }
  }

  /** The sum so far, which is as long as its terms are apart. It is -0 only if there are terms and all are -0. */
  total(): Unpacked {
    return this.#parts().reduce(add);
  }

  /** A short value that rounds as the sum so far does, to `precision` bits or fewer. */
  shortTotal(precision: number): Unpacked {
    const [first, ...rest] = this.#parts();
    let total = first;
    for (const part of rest) {
      // With all that follow it, a part keeps its sign and stays below the same power of two.
      if (isNegligible(part, total, precision)) return shortAdd(total, part, precision);
      total = add(total, part);
    }
    return total;
  }

  /** The sum as one or more terms, each wholly below the last bit of the one before. */
  #parts(): Unpacked[] {
    const special = this.#special ?? zero(false);
    if (this.#bins.size === 0 || !isFinite(special)) return [special];

    const parts: Unpacked[] = [];
    let carry = zero(false);
    for (const [key, bin] of [...this.#bins].sort(([a], [b]) => a - b)) {
      const above = roundToPlace(carry, key * PLACES_PER_BIN, "trunc");
      const below = sub(carry, above);
      if (!isZero(below)) parts.push(below);
      carry = add(above, bin);
    }
    return [carry, ...parts.reverse()];
  }
}
