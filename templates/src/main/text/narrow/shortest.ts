// `shortestText` of @binade/exact, with its one division done in doubles. Close calls, and so all ties, are left to it.
import { topExponent, twoTo } from "@binade/doubles";
import { decimalText, shortestPlace } from "@binade/exact/internal";
import { FORMAT } from "../../../shared/parameters.js";
import { choose } from "../native/choose.js";

const inversePowers = /* @__PURE__ */ new Map<number, number>();

/** The double nearest to `10 ** -place`. Unlike `**`, the engine's parser has to get that right. */
function inversePowerOfTen(place: number): number {
  let power = inversePowers.get(place);
  if (power === undefined) inversePowers.set(place, (power = Number(`1e${-place}`)));
  return power;
}

/** The shortest text of `x`, or `undefined` where doubles cannot settle it. */
export function quickString(x: number): string | undefined {
  const magnitude = Math.abs(x);
  if (!(magnitude > 0 && magnitude < Infinity)) return undefined;

  const top = topExponent(magnitude);
  const last = Math.max(top, FORMAT.minExponent) - FORMAT.precision + 1;
  const lopsided = top > FORMAT.minExponent && magnitude === twoTo(top);
  const place = shortestPlace(last, lopsided);

  // The scaled value is below 2^29, and is rounded twice.
  const scale = inversePowerOfTen(place);
  const reachUp = twoTo(last - 1) * scale;
  const chosen = choose(magnitude * scale, lopsided ? reachUp / 2 : reachUp, reachUp);
  return chosen === undefined ? undefined : decimalText(x < 0, String(chosen), place);
}
