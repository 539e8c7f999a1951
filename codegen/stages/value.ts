// What a proof knows of a double that a stage computes. Rounding keeps order, so the ends of a range are computed just
// as the doubles inside it are. Underflow is left out: a stage keeps clear of it, or has an `error` that dwarfs it.

/** A double from `low` to `high`, within `error` of what exact arithmetic would have given. */
export interface Value {
  readonly low: number;
  readonly high: number;
  readonly error: number;
  /** A power of two that divides it, or 0. */
  readonly grain: number;
  /** It times a double of `53 - bits` significant bits is exact. */
  readonly bits: number;
  /** The value that it was rounded from, and the most that this moved it. */
  readonly origin?: { readonly value: Value; readonly distance: number };
}

const VIEW = new DataView(new ArrayBuffer(8));

/** The greatest power of two that is at most `size`; 0 for a subnormal one. */
function leadingBit(size: number): number {
  VIEW.setFloat64(0, size);
  VIEW.setInt32(0, VIEW.getInt32(0) & 0x7ff00000);
  VIEW.setInt32(4, 0);
  return VIEW.getFloat64(0);
}

/** The greatest magnitude of a value. */
export const most = ({ low, high }: Pick<Value, "low" | "high">): number => Math.max(-low, high);

/** The least magnitude of a value. */
export const least = ({ low, high }: Pick<Value, "low" | "high">): number => Math.max(low, -high, 0);

/** The most that a rounding has moved a result of at most this `size`. */
export const halfUlp = (size: number): number => leadingBit(size) * 2 ** -53;

/** A value, with what its range, grain and bits imply for each other. */
export function value(low: number, high: number, error = 0, grain = 0, bits = 53): Value {
  const range = { low, high };
  const known = Math.max(grain, leadingBit(least(range)) * 2 ** (1 - Math.max(bits, 1)));
  // An integer of at most 2^n has n bits, or is a power of two.
  const count = most(range) / known;
  const fitting = count >= 1 ? Math.round(Math.log2(leadingBit(count))) + (leadingBit(count) < count ? 1 : 0) : 53;
  return { low, high, error, grain: known, bits: Math.min(bits, fitting) };
}

/** One double. */
export function constant(x: number, error = 0): Value {
  let grain = leadingBit(Math.abs(x));
  while (grain > 0 && x % grain !== 0) grain /= 2;
  return value(x, x, error, grain);
}

function rounded(ends: number[], limit: number, error: number, grain: number, exactBits?: number): Value {
  const low = Math.max(Math.min(...ends), -limit);
  const high = Math.min(Math.max(...ends), limit);
  if (low > high) throw new Error("a value is claimed to be smaller than it can be");
  const size = most({ low, high });
  const isExact = size < (exactBits === undefined ? grain * 2 ** 53 : Infinity);
  return value(low, high, error + (isExact ? 0 : halfUlp(size)), grain, exactBits);
}

/** `-a`. */
export function negate(a: Value): Value {
  return value(-a.high, -a.low, a.error, a.grain, a.bits);
}

/** `|a|`. */
export function abs(a: Value): Value {
  return value(least(a), most(a), a.error, a.grain, a.bits);
}

/** `a + b`, which is known to be at most `limit` in magnitude. */
export function add(a: Value, b: Value, limit = Infinity): Value {
  return rounded([a.low + b.low, a.high + b.high], limit, a.error + b.error, Math.min(a.grain, b.grain));
}

/** `a - b`, likewise. What a rounding took from a value is a double. */
export function subtract(a: Value, b: Value, limit = Infinity): Value {
  if (b.origin?.value !== a) return add(a, negate(b), limit);
  return value(-b.origin.distance, b.origin.distance, a.error);
}

/** `a * b`. */
export function multiply(a: Value, b: Value): Value {
  const corners = [a.low * b.low, a.low * b.high, a.high * b.low, a.high * b.high];
  const ends = a === b ? [least(a) * least(a), most(a) * most(a)] : corners;
  const error = most(a) * b.error + (most(b) + b.error) * a.error;
  const bits = a.bits + b.bits;
  return rounded(ends, Infinity, error, a.grain * b.grain, bits <= 53 ? bits : undefined);
}

/** `a / b`. */
export function divide(a: Value, b: Value): Value {
  if (!(least(b) > b.error)) return value(-Infinity, Infinity, Infinity);
  const error = (a.error + (most(a) / least(b)) * b.error) / (least(b) - b.error);
  return rounded([a.low / b.low, a.low / b.high, a.high / b.low, a.high / b.high], Infinity, error, 0);
}

/** `2 ** n`, which is how a stage writes a constant. No other power is sure to be exact. */
export function power(base: Value, n: Value): Value {
  const isKnown = [base, n].every(({ low, high, error }) => low === high && error === 0);
  if (!isKnown || base.low !== 2 || !Number.isInteger(n.low)) throw new Error("a power must be 2 to a fixed integer");
  return constant(2 ** n.low);
}

/** `a`, with this much more error. */
export function offBy(a: Value, error: number): Value {
  return value(a.low, a.high, a.error + error, a.grain, a.bits);
}

/** `a` rounded to a multiple of `2 ** place`. A stage holds for any such choice, so the choice has no error. */
export function roundToPlace(a: Value, place: number): Value {
  const grain = 2 ** place;
  if (!(most(a) < grain * 2 ** 51)) return value(-Infinity, Infinity, Infinity);
  const range = value(Math.floor(a.low / grain) * grain, Math.ceil(a.high / grain) * grain, 0, grain);
  return { ...range, origin: { value: a, distance: grain / 2 } };
}

/** As `roundToPlace`, to this many significant bits (Veltkamp). */
export function roundToBits(a: Value, bits: number): Value {
  const outward = (end: number, side: number): number => end + side * Math.abs(end) * 2 ** (1 - bits);
  const range = value(outward(a.low, -1), outward(a.high, 1), 0, 0, bits);
  return { ...range, origin: { value: a, distance: leadingBit(most(a)) * 2 ** -bits } };
}

/** `a - sum + b`, where `sum` is the double `a + b`. It is exact if `a` is a multiple of the last place of `b` (Dekker). */
export function lost(a: Value, b: Value): Value {
  const size = halfUlp(most(add(a, b)));
  return value(-size, size, a.grain >= 2 * halfUlp(most(b)) ? a.error + b.error : Infinity);
}
