// Complex numbers as two balls. A zero is a vanishingly small ball with its sign, so on an axis or a cut each formula
// gives the limit from that side, as Annex G asks. Only the poles, and sums of two zeros, need care.
import { Ball } from "../math/core/ball";
import { allocate } from "../math/core/memory";
import { operand, round } from "../math/core/operands";
import { inverseSquareRoot, squareRoot } from "../math/core/roots";
import { UNKNOWN } from "../math/tables/constants";

@unmanaged
export class Pair {
  re: Ball;
  im: Ball;

  /** @inline */
  static of(re: Ball, im: Ball): Pair {
    const pair = changetype<Pair>(allocate(offsetof<Pair>()));
    pair.re = re;
    pair.im = im;
    return pair;
  }

  /** What fails the rounding test, and so does whatever is computed from it. @inline */
  static unknown(): Pair {
    return Pair.of(UNKNOWN, UNKNOWN);
  }

  /** The operand with this index. A call starts by taking the first. @inline */
  static operand(index: i32): Pair {
    return Pair.of(operand(2 * index), operand(2 * index + 1));
  }

  /** @inline */
  get isZero(): bool {
    return this.re.isZero && this.im.isZero;
  }

  /** |z|². @inline */
  norm(): Ball {
    return this.re * this.re + this.im * this.im;
  }

  /** The parts in the other order. An odd f has -i f(iz) = f(z.swapped()).swapped(). @inline */
  swapped(): Pair {
    return Pair.of(this.im, this.re);
  }

  /** Writes both parts, rounded, if both roundings are certain. @inline */
  round(): bool {
    return round(this.re, 0) && round(this.im, 1);
  }

  /** The square root, unless this is zero. With s = (|z| + |re|) / 2, its parts are √s and |im| / 2√s in size. */
  sqrt(): Pair {
    if (this.isZero) return Pair.unknown();
    const square = (squareRoot(this.norm()) + this.re.abs()).scaled(-1);
    const inverse = inverseSquareRoot(square);
    const greater = square * inverse;
    const lesser = (this.im * inverse).scaled(-1);
    if (!this.re.isNegative) return Pair.of(greater, lesser);
    return Pair.of(lesser.abs(), greater.negatedIf(this.im.isNegative));
  }
}
