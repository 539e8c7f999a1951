// What must hold for every function. Each check gives the calls for which it does not, as lines of text.
import { times } from "@binade/oracle/compare";
import { Draws, stepped, STEPS } from "./draws.js";
import { hullOf, pointOf, valueAt } from "./reference.js";
import { encloses, f, iv, show } from "./subject.js";

const isInterval = (x) => typeof x !== "number";
const isBounded = ({ lo, hi }) => f.isFinite(lo) && f.isFinite(hi);
const callText = (name, operands) => `${name}(${operands.map((x) => (isInterval(x) ? show(x) : x)).join(", ")})`;

/** Where the result need not be the tightest, or the reference would have to try every integer. */
function isLoose(name, [x, y]) {
  const reachesBelowZero = f.lt(x.lo, f.ZERO);
  if (/gamma/i.test(name)) return reachesBelowZero && f.ne(x.lo, x.hi);
  return name === "pow" && reachesBelowZero && f.ne(y.lo, y.hi);
}

/** The decorations that may go with `hull`. Those of the functions that jump have tests of their own. */
function decorationsOf(name, operands, hull) {
  if (!hull.isDefined) return ["trv"];
  const best = [hull, ...operands.filter(isInterval)].every(isBounded) ? "com" : "dac";
  return STEPS.includes(name) || /^(atan2|pow$)/.test(name) ? [best, "dac", "def"] : [best];
}

function faultsAgainstHull(name, operands, extras) {
  const result = iv[name](...operands);
  const fault = (expected) => [`${callText(name, operands)} is ${show(result)}, ${expected}`];

  if (isLoose(name, operands)) {
    const [xs, ys = [undefined]] = extras;
    const points = xs.flatMap((x) => ys.map((y) => (y === undefined ? [x] : [x, y])));
    const values = points.map((point) => valueAt(name, point.map(pointOf)));
    const isHeld = (value) => (value.isDefined ? encloses(result, value) : result.decoration === "trv");
    return values.every(isHeld) ? [] : fault("which misses a value");
  }
  const hull = hullOf(name, operands, extras);
  const expected = decorationsOf(name, operands, hull).map((decoration) => show({ ...hull, decoration }));
  return expected.includes(show(result)) ? [] : fault(`not ${expected[0]}`);
}

/** The result is the hull of the values at the landmarks and at sampled points. */
export function faultsOfBounds(name, count, seed) {
  const draws = new Draws(name, seed);
  return times(count, () => draws.operands()).flatMap((operands) => {
    const samples = operands.filter(isInterval).map((x) => {
      const point = draws.inside(x);
      // A negative base has a power only at the integers.
      return [point, f.clamp(f.round(point), x.lo, x.hi)].slice(0, name === "pow" ? 2 : 1);
    });
    return faultsAgainstHull(name, operands, samples);
  });
}

/** The result is the hull of the values at every value of the format in operands of up to `length` steps. */
export function faultsByBruteForce(name, count, length, seed) {
  const draws = new Draws(name, seed);
  const valuesOf = ({ lo, hi }) => {
    const values = [lo];
    while (f.lt(values.at(-1), hi)) values.push(f.add(f.nextUp(values.at(-1)), f.ZERO));
    return values;
  };
  const steps = Math.floor(length ** (1 / draws.operands().filter(isInterval).length) / 2);
  function window() {
    const x = draws.value();
    const [lo, hi] = [-1, 1].map((side) => f.clamp(stepped(x, side * draws.random.integer(0, steps)), f.MIN, f.MAX));
    return iv.between(lo, hi);
  }
  const cases = times(count, () => draws.operands(window));
  return cases.flatMap((operands) => faultsAgainstHull(name, operands, operands.filter(isInterval).map(valuesOf)));
}

/** A part of the operands gives a part of the result, and no weaker a decoration. */
export function faultsOfInclusion(name, count, seed) {
  const draws = new Draws(name, seed);
  const rank = ({ decoration }) => ["trv", "def", "dac", "com"].indexOf(decoration);
  function partOf(x) {
    const ends = [x.lo, x.hi].map((end) => (draws.random.boolean() ? end : draws.inside(x)));
    return iv.between(f.min(...ends), f.max(...ends));
  }
  return times(count, () => draws.operands()).flatMap((operands) => {
    const parts = operands.map((x) => (isInterval(x) ? partOf(x) : x));
    const [whole, part] = [operands, parts].map((each) => iv[name](...each));
    if (encloses(whole, part) && rank(part) >= rank(whole)) return [];
    return [`${callText(name, parts)} is ${show(part)}, but ${callText(name, operands)} is ${show(whole)}`];
  });
}
