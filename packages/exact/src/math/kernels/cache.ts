import { type Ball, trim } from "../ball.js";

/** A constant, to at least as many bits as are asked for. */
export type Constant = (bits: number) => Ball;

/** `compute`, remembered. Lengths are rounded up to one of eight in each octave, so few are ever kept. */
export function cached(compute: Constant): Constant {
  const known = new Map<number, Ball>();
  let longest: { bits: number; ball: Ball } | undefined;
  return (wanted) => {
    const step = Math.max(32, 1 << (28 - Math.clz32(wanted | 8)));
    const bits = Math.ceil(wanted / step) * step;
    let ball = known.get(bits);
    if (ball === undefined) {
      // The 64 more bits take up what `compute` loses.
      if (longest === undefined || longest.bits < bits) longest = { bits, ball: compute(bits + 64) };
      ball = trim(longest.ball, bits);
      known.set(bits, ball);
    }
    return ball;
  };
}
