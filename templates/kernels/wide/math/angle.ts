// The sine and cosine of k STEP + r, from a table, two polynomials and the addition formulas.
import { Ball } from "./core/ball";
import { allocate } from "./core/memory";
import { evaluate } from "./core/polynomial";
import { quotient } from "./core/roots";
import { COS, QUADRANT, SIN, SINES } from "./tables/circular";

/** A whole number of steps, and a rest of at most half of one. */
@unmanaged
export class Angle {
  steps: i32;
  sinRest: Ball;
  cosRest: Ball;

  static of(steps: i32, rest: Ball): Angle {
    const angle = changetype<Angle>(allocate(offsetof<Angle>()));
    const square = rest * rest;
    angle.steps = steps;
    angle.sinRest = rest * evaluate(SIN, square);
    angle.cosRest = evaluate(COS, square);
    return angle;
  }

  sin(): Ball {
    return this.sineAt(this.steps);
  }

  cos(): Ball {
    return this.sineAt(this.steps + QUADRANT);
  }

  tan(): Ball {
    return quotient(this.sin(), this.cos());
  }

  /** sin(steps STEP + rest). */
  private sineAt(steps: i32): Ball {
    const k = steps & (QUADRANT - 1);
    const sine = SINES[k];
    const cosine = SINES[QUADRANT - k];
    let result: Ball;
    if (steps & QUADRANT) result = k === 0 ? this.cosRest : cosine * this.cosRest - sine * this.sinRest;
    else result = k === 0 ? this.sinRest : sine * this.cosRest + cosine * this.sinRest;
    return result.negatedIf((steps & (2 * QUADRANT)) !== 0);
  }
}
