// The choice among the four candidates of @binade/exact's `shortestText`, made in doubles.

// A scaled value must be below 2^29 and off by under 2^-23, and then each distance is too.
const MARGIN = 1e-6;

function isClose(a: number, b: number): boolean {
  return Math.abs(a - b) < MARGIN;
}

/** The integer with the fewest digits within reach of `scaled`, then the nearest; `undefined` for a close call. */
export function choose(scaled: number, reachDown: number, reachUp: number): number | undefined {
  if (scaled >= 10) {
    const ten = 10 * Math.floor(scaled / 10);
    const aboveTen = scaled - ten;
    if (isClose(aboveTen, reachDown) || isClose(10 - aboveTen, reachUp)) return undefined;
    if (aboveTen < reachDown) return ten;
    if (10 - aboveTen < reachUp) return ten + 10;
  }
  const whole = Math.floor(scaled);
  const limit = Math.min(reachDown, 0.5);
  if (isClose(scaled - whole, limit)) return undefined;
  return scaled - whole < limit ? whole : whole + 1;
}
