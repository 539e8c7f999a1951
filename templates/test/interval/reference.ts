// The hull of a function's values by MPFR. It knows no shapes: it tries the bounds, every place between them where any
// function turns or ends, and the limits at those where it has no value. So each bound that it gives is the rounding of a
// value or of a limit.
import { mathModal } from "@binade/oracle/math-reference";
import { allocate, inEveryRounding, MODE, mpfr, setText, withNumber } from "@binade/oracle/mpfr";
import { f, layout, oracle } from "../subject.js";

const NEAREST = MODE.nearestEven;
const FINE = 3 * layout.precision + 40;
const registers = [allocate(FINE), allocate(FINE), allocate(FINE)];

const MPFR_NAMES = { square: "sqr", mulAdd: "fma", roundTiesEven: "rint_roundeven" };
for (const name of ["floor", "ceil", "trunc", "round"]) MPFR_NAMES[name] = `rint_${name}`;

function modalOf(name) {
  if (name === "recip") return (mode) => (result, x) => mpfr.mpfr_ui_div(result, 1, x, mode);
  return mathModal(MPFR_NAMES[name] ?? name);
}

/** A point is a function that writes its number into a register. */
export const pointOf = (x) => (register) => setText(register, typeof x === "string" ? x : f.toHex(x));

/** A number on one `side` of `point`, and nearer to it than any other value of the format. */
const beside = (point, side) => (register) => {
  point(register);
  if (mpfr.mpfr_zero_p(register)) mpfr.mpfr_set_si_2exp(register, side, -layout.bias - FINE, NEAREST);
  else (side < 0 ? mpfr.mpfr_nextbelow : mpfr.mpfr_nextabove)(register);
};

/** `point`, but a zero has the sign of the `side` from which it is approached. */
const from = (point, side) => (register) => {
  point(register);
  if (mpfr.mpfr_zero_p(register)) mpfr.mpfr_set_zero(register, side);
};

/** The result rounded down and up, and whether it is a real number at a point of the domain. */
export function valueAt(name, points) {
  const operands = registers.slice(0, points.length);
  points.forEach((point, index) => point(operands[index]));
  const [first, second] = operands.map((register) => mpfr.mpfr_zero_p(register) !== 0);
  if (name.startsWith("atan2") && first && second) return { lo: f.NAN, hi: f.NAN, isDefined: false };

  const round = (computation, mode) => mode >= MODE.ceil && f.fromBits(oracle.compute(computation, [], mode));
  const { floor: lo, ceil: hi } = inEveryRounding(layout.precision, modalOf(name), operands, round);
  return { lo, hi, isDefined: (f.isFinite(lo) || f.isFinite(hi)) && !(name === "log" && second) };
}

let digammaRoot;

/** Where Γ turns, by bisection. */
function gammaBottom(register) {
  if (digammaRoot === undefined) {
    const [root, slope, step] = [allocate(FINE), allocate(8), allocate(8)];
    setText(root, "1.5");
    for (let place = 2; place < layout.precision + 30; place++) {
      mpfr.mpfr_digamma(slope, root, NEAREST);
      mpfr.mpfr_set_si_2exp(step, mpfr.mpfr_signbit(slope) ? 1 : -1, -place, NEAREST);
      mpfr.mpfr_add(root, root, step, NEAREST);
    }
    digammaRoot = root;
  }
  mpfr.mpfr_set(register, digammaRoot, NEAREST);
}

/** Eight quarter turns from about `start` on, with their counts. */
function quarterTurns(name, start) {
  const unit = (register) => {
    if (name.endsWith("Pi")) setText(register, "1");
    else mpfr.mpfr_const_pi(register, NEAREST);
    mpfr.mpfr_div_2ui(register, register, 1, NEAREST);
  };
  const count = (offset) => (register) => {
    withNumber(FINE, (quarter) => {
      unit(quarter);
      pointOf(start)(register);
      mpfr.mpfr_div(register, register, quarter, NEAREST);
    });
    mpfr.mpfr_rint_floor(register, register, NEAREST);
    mpfr.mpfr_add_si(register, register, offset, NEAREST);
  };
  return Array.from({ length: 8 }, (_, offset) => (register) => {
    count(offset)(register);
    withNumber(FINE, (quarter) => {
      unit(quarter);
      mpfr.mpfr_mul(register, register, quarter, NEAREST);
    });
  });
}

function compare(a, b) {
  a(registers[0]);
  b(registers[1]);
  return mpfr.mpfr_cmp(registers[0], registers[1]);
}

/** The places of an operand. Each has a real number, its limit if that is an infinity, and the sides that are inside. */
function placesOf(name, { lo, hi }, extras) {
  const [low, high] = [lo, hi].map(pointOf);
  if (f.eq(lo, hi)) return [{ point: low, sides: [] }];

  const landmarks = ["-1", "0", "1"].map(pointOf);
  if (/gamma/i.test(name)) landmarks.push(gammaBottom);
  // It has no value at 0 or 1, so it needs a place between them.
  if (name === "log") landmarks.push(pointOf("0.5"));
  if (/^(sin|cos|tan)(Pi)?$/.test(name)) {
    // Any two ranges of more than a whole turn have the same values.
    if (f.gt(f.sub(hi, lo), f.from(8))) return placesOf(name, { lo: f.ZERO, hi: f.from(7) }, []);
    landmarks.push(...quarterTurns(name, lo));
  }
  const inside = [...landmarks, ...extras.map(pointOf)].filter(
    (each) => compare(low, each) < 0 && compare(each, high) < 0,
  );
  const end = (x, side) =>
    f.isFinite(x)
      ? { point: pointOf(x), sides: [side] }
      : { point: pointOf(f.copysign(f.MAX, x)), limit: pointOf(x), sides: [] };
  return [end(lo, 1), ...inside.map((point) => ({ point, sides: [-1, 1] })), end(hi, -1)];
}

/** Every way to choose one member from each list. */
function choices(lists) {
  return lists.reduce((all, list) => all.flatMap((chosen) => list.map((member) => [...chosen, member])), [[]]);
}

/** Whether `point` is a pole of `tan`, as nearly as a register holds one: no value of the format is that near. */
function isPoleOfTan(point) {
  point(registers[0]);
  mpfr.mpfr_tan(registers[1], registers[0], NEAREST);
  return mpfr.mpfr_regular_p(registers[1]) && mpfr.mpfr_get_exp(registers[1]) > 2 * layout.precision + 20;
}

/**
 * The tightest bounds of the function `name`, and whether it is defined everywhere. An integer operand is a number.
 * `extras` has more values to try, for each operand.
 */
export function hullOf(name, operands, extras = []) {
  const hull = { lo: f.INFINITY, hi: f.NEG_INFINITY, isDefined: true };
  function include({ lo, hi }) {
    if (!f.isNaN(lo)) Object.assign(hull, { lo: f.min(hull.lo, lo), hi: f.max(hull.hi, hi) });
  }

  const lists = operands.map((x, index) =>
    typeof x === "number" ? [{ point: pointOf(`${x}`), sides: [] }] : placesOf(name, x, extras[index] ?? []),
  );
  for (const places of choices(lists)) {
    const points = places.map(({ point }) => point);
    const limits = places.map(({ point, limit = point }) => limit);
    if (name === "tan" && isPoleOfTan(points[0])) return { lo: f.NEG_INFINITY, hi: f.INFINITY, isDefined: false };

    const value = valueAt(name, points);
    hull.isDefined &&= value.isDefined;
    if (value.isDefined) include(value);
    if (value.isDefined && places.some(({ limit }) => limit)) include(valueAt(name, limits));
    if (value.isDefined && !name.startsWith("atan2")) continue;

    for (const [index, { point, sides }] of places.entries()) {
      for (const side of sides) {
        const near = valueAt(name, points.with(index, beside(point, side)));
        if (!near.isDefined) continue;
        include(near);
        const limit = valueAt(name, points.with(index, from(point, side)));
        const infinity = f.lt(near.lo, f.ZERO) ? f.NEG_INFINITY : f.INFINITY;
        include(f.isInfinite(limit.lo) && f.isInfinite(limit.hi) ? { lo: infinity, hi: infinity } : limit);
      }
    }
  }
  return { ...hull, lo: f.add(hull.lo, f.ZERO), hi: f.add(hull.hi, f.ZERO) };
}
