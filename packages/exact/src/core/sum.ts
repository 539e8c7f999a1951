import { add } from "./arithmetic.js";
import { isSpecial, type Unpacked, zero } from "./unpacked.js";

const PLACES_PER_BIN = 512;

/** A running exact sum. Terms of like size share a bin, so that one tiny term does not make every addition long. */
export class Sum {
  readonly #bins = new Map<number | "special", Unpacked>();

  /** Adds `term` to the sum. */
  add(term: Unpacked): void {
    const key = isSpecial(term) ? "special" : Math.floor(term.exponent / PLACES_PER_BIN);
    const bin = this.#bins.get(key);
    this.#bins.set(key, bin === undefined ? term : add(bin, term));
  }

  /** The sum so far. It is -0 only if there are terms and all are -0. */
  total(): Unpacked {
    return this.#bins.size === 0 ? zero(false) : [...this.#bins.values()].reduce(add);
  }
}
