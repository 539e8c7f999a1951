// `shortestText` of @binade/exact, with its one division done in doubles. Close calls, and so all ties, are left to it.
import { decimalText, shortestPlace } from "@binade/exact/internal";
import { powerOfTwo, topExponent } from "../../../shared/backend/doubles.js";
import { FORMAT } from "../../../shared/parameters.js";

// A scaled value is below 2^29 and has been rounded twice, so it is off by under 2^-23, and each distance with it.
const MARGIN = 1e-6;

const inversePowers = /* @__PURE__ */ new Map<number, number>();

/** The double nearest to `10 ** -place`. Unlike `**`, the engine's parser has to get that right. */
function inversePowerOfTen(place: number): number {
  let power = inversePowers.get(place);
  if (power === undefined) inversePowers.set(place, (power = Number(`1e${-place}`)));
  return power;
}

function isClose(a: number, b: number): boolean {
  return Math.abs(a - b) < MARGIN;
}

/** The integer with the fewest digits within reach of `scaled`, then the nearest; `undefined` for a close call. */
function choose(scaled: number, reachDown: number, reachUp: number): number | undefined {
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

/** The shortest text of `x`, or `undefined` where doubles cannot settle it. */
export function quickString(x: number): string | undefined {
  const magnitude = Math.abs(x);
  if (!(magnitude > 0 && magnitude < Infinity)) return undefined;

  const top = topExponent(magnitude);
  const last = Math.max(top, FORMAT.minExponent) - FORMAT.precision + 1;
  const lopsided = top > FORMAT.minExponent && magnitude === powerOfTwo(top);
  const place = shortestPlace(last, lopsided);

  const scale = inversePowerOfTen(place);
  const reachUp = powerOfTwo(last - 1) * scale;
  const chosen = choose(magnitude * scale, lopsided ? reachUp / 2 : reachUp, reachUp);
  return chosen === undefined ? undefined : decimalText(x < 0, String(chosen), place);
}
