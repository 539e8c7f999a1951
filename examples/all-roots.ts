// Every root of a function in a range, each proved to exist and to be the only one in its bounds, by interval Newton.
// Usage: npx tsx --conditions=f64 examples/all-roots.ts ["FUNCTION OF x" "ITS DERIVATIVE" "[FROM, TO]"]
//
// If f' is not 0 on X, then for any m in X the mean value theorem puts each root in X into N = m - f(m) / f'(X). If N
// lies within X, there is exactly one. The proof takes the derivative on trust.
import { totalCmp } from "#float";
import * as iv from "#float/interval";
import type { Interval } from "#float/interval";

const [text = "sin(x) - x / 10", derivative = "cos(x) - 1 / 10", range = "[-20, 20]"] = process.argv.slice(2);
const f = iv.formula(["x"], text);
const slopeOf = iv.formula(["x"], derivative);

/** Around a double root or a pole, no range is small enough to decide. */
const MOST_RANGES = 2000;

const isContinuous = ({ decoration }: Interval): boolean => decoration === "com" || decoration === "dac";

/** A set operation gives "trv". As a new operand, the bounds start afresh. */
const afresh = (x: Interval): Interval => iv.between(x.lo, x.hi);

/** N, if the theorem holds on `x`. */
function newton(x: Interval): Interval | undefined {
  const slope = slopeOf(x);
  if (!isContinuous(f(x)) || !isContinuous(slope) || iv.contains(slope, 0)) return undefined;
  const middle = iv.from(iv.mid(x));
  return iv.calc`${middle} - ${f(middle)} / ${slope}`;
}

/** The part of `x` to which Newton's steps confine its roots. */
function narrowed(x: Interval): Interval {
  const rest = iv.intersection(x, newton(x) ?? x);
  if (iv.isEmpty(rest)) return rest;
  return iv.isEqual(rest, x) ? x : narrowed(afresh(rest));
}

/** Bounds of the one root in or beside `x`. N is rounded outwards, so it needs some room to fit. */
function provedRoot(x: Interval): Interval | undefined {
  const step = newton(x);
  if (step === undefined || !iv.isBounded(step)) return undefined;
  const room = afresh(iv.calc`${x} + ${iv.between(-4, 4)} * width(hull(${x}, ${step}))`);
  const proof = newton(room);
  return proof !== undefined && iv.isSubset(proof, room) ? proof : undefined;
}

/** `ranges` from left to right, with those that overlap joined. */
function joined(ranges: Interval[]): Interval[] {
  const list: Interval[] = [];
  for (const x of ranges.toSorted((a, b) => totalCmp(a.lo, b.lo))) {
    const last = list.at(-1);
    if (last === undefined || iv.isDisjoint(last, x)) list.push(x);
    else list[list.length - 1] = afresh(iv.hull(last, x));
  }
  return list;
}

const roots: Interval[] = [];
const undecided: Interval[] = [];
const queue = [iv.parse(range)];
for (const each of queue) {
  const x = iv.contains(f(each), 0) ? narrowed(each) : iv.EMPTY;
  if (iv.isEmpty(x)) continue;

  const root = provedRoot(x);
  const halves = iv.bisect(x);
  if (root !== undefined) roots.push(root);
  else if (queue.length < MOST_RANGES && !halves.some((half) => iv.isEqual(half, x))) queue.push(...halves);
  else undecided.push(x);
}

// A root at the border of two ranges is found in both. As f goes one way across the two, it is one and the same.
console.log(`The roots of ${text} in ${range}`);
for (const root of joined(roots)) console.log(`exactly one in ${iv.toString(root)}`);
for (const rest of joined(undecided)) console.log(`undecided in   ${iv.toString(rest)}`);
console.log("and none elsewhere");
