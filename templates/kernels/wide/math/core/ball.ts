// Ball arithmetic: each number carries a bound on its own error, and each operation widens that by what it adds. So a
// formula needs no error analysis to be right. One that loses too many bits only fails the rounding test.
// There is no `/`: division is a formula on balls, `quotient` in roots.ts.
import { LIMB_BITS, LIMB_COUNT, WIDTH } from "./layout";
import { fromDouble, multiple, negation, product, scaled, sum } from "./limbs";
import { allocate } from "./memory";

const BALL_BYTES: usize = offsetof<Ball>() + 4 * LIMB_COUNT;

/** `2 ** n`. @inline */
export function twoTo(n: i32): f64 {
  return reinterpret<f64>(i64(n + 1023) << 52);
}

/** `2 ** n`, held between 2^-700 and 2^700. @inline */
export function clampedTwoTo(n: i32): f64 {
  return twoTo(max(-700, min(n, 700)));
}

/**
 * The reals within `radius` units of a midpoint `m * 2 ** exponent`, where a unit is `2 ** (exponent - WIDTH)`. The
 * limbs of m follow the fields, the most significant first, in two's complement: 1/2 ≤ m < 1, or -1 ≤ m < -1/2.
 *
 * Zero and infinity are ±2 to a power far outside the format, so they keep their signs and round as they should. Only
 * 0 × ∞ and its like need care. A ball is never changed once it is made.
 */
@unmanaged
export class Ball {
  radius: f64;
  exponent: i32;

  /** A ball whose limbs are yet to be set. @inline */
  static allocate(exponent: i32, radius: f64): Ball {
    const ball = changetype<Ball>(allocate(BALL_BYTES));
    ball.exponent = exponent;
    ball.radius = radius;
    return ball;
  }

  /** `x * 2 ** places`, exactly. @inline */
  static of(x: f64, places: i32 = 0): Ball {
    return fromDouble(x, places);
  }

  /** @inline */
  limb(index: i32): i64 {
    return i64(load<i32>(changetype<usize>(this) + 4 * index, offsetof<Ball>()));
  }

  /** @inline */
  setLimb(index: i32, value: i64): void {
    store<i32>(changetype<usize>(this) + 4 * index, i32(value), offsetof<Ball>());
  }

  /** Whether the midpoint is negative, -0 included. @inline */
  get isNegative(): bool {
    return this.limb(0) < 0;
  }

  /** @inline */
  get isZero(): bool {
    return this.exponent < -(1 << 24);
  }

  /** @inline */
  get isBelowZero(): bool {
    return this.isNegative && !this.isZero;
  }

  /** Whether all of the ball has the midpoint's sign, and at least half of its size. @inline */
  get isSharp(): bool {
    return this.radius < twoTo(WIDTH - 2);
  }

  /** m, nearly. @inline */
  get mantissa(): f64 {
    return f64((this.limb(0) << LIMB_BITS) | this.limb(1)) * twoTo(-2 * LIMB_BITS);
  }

  /** A bound on |m|. @inline */
  get ceiling(): f64 {
    return (abs(f64(i32(this.limb(0)))) + 1) * twoTo(-LIMB_BITS);
  }

  /** The midpoint, nearly, if it is neither vast nor tiny. @inline */
  toDouble(): f64 {
    return this.mantissa * clampedTwoTo(this.exponent);
  }

  /** @inline */
  @operator("+")
  plus(other: Ball): Ball {
    return sum(this, other, 1);
  }

  /** @inline */
  @operator("-")
  minus(other: Ball): Ball {
    return sum(this, other, -1);
  }

  /** @inline */
  @operator("*")
  times(other: Ball): Ball {
    return product(this, other);
  }

  /** @inline */
  @operator.prefix("-")
  negated(): Ball {
    return negation(this);
  }

  /** @inline */
  negatedIf(condition: bool): Ball {
    return condition ? negation(this) : this;
  }

  /** @inline */
  abs(): Ball {
    return this.negatedIf(this.isNegative);
  }

  /** This times `factor * 2 ** places`. It adds no error if the limbs hold the result. @inline */
  timesInteger(factor: i32, places: i32 = 0): Ball {
    return multiple(this, factor, places);
  }

  /** This times `2 ** places`. @inline */
  scaled(places: i32): Ball {
    return scaled(this, places);
  }
}

/** Balls in static memory. */
@unmanaged
export class Table {
  /** @inline */
  @operator("[]")
  at(index: i32): Ball {
    return changetype<Ball>(changetype<usize>(this) + index * BALL_BYTES);
  }
}
