// How to call each export. A key lists names, and its value draws their arguments, or is a `Case`.
import * as minifloat from "@binade/minifloat";
import { MATH } from "../../../codegen/catalogue/index.js";
import { POWER } from "../../../codegen/catalogue/operation.js";
import type { Draw } from "./draw.js";

type Arguments = (draw: Draw) => unknown[];

export interface Case {
  readonly draw: Arguments;
  /** What to do with the export and the arguments, where that is more than a call. */
  readonly use?: (subject, ...args) => unknown;
}

function table(rows: Record<string, Arguments | Case>) {
  const entries = Object.entries(rows).flatMap(([names, row]) =>
    names.split(" ").map((name) => [name, typeof row === "function" ? { draw: row } : row]),
  );
  return new Map<string, Case>(entries);
}

const CONSTRAINTS =
  "Finite Positive Negative NonNegative NonPositive NonZero Normalized NegativeNormalized Symmetric NonNaN";

const bounds = (d: Draw) => ({
  [d.pick("gt", "gte")]: `-0.${d.digits(9)}`,
  [d.pick("lt", "lte")]: d.integer(1, 99),
  integer: d.pick(false, true),
});
const view = (d: Draw) => [new DataView(d.bytes(40).buffer), d.integer(0, 8)];
const checks = (constraint, value) => [constraint.name, constraint.is(value), constraint.tryFrom(value)];

function strictChecks(constraint, value) {
  const { MIN, MAX, checkedFrom, clamp } = constraint;
  const validated = constraint["~standard"].validate(value);
  return [...checks(constraint, value), MIN, MAX, checkedFrom(value), validated, clamp(value)];
}

/** A row for each math function of the catalogue, given how to draw one value, two, and an integer. */
function mathRows(one: Arguments, two: Arguments, integer: (d: Draw) => number, last: Arguments = () => []) {
  const drawFor = ([, second]) => {
    if (second === undefined) return one;
    return second.domain.regions === POWER.regions ? (d: Draw) => [...one(d), integer(d)] : two;
  };
  return Object.fromEntries(MATH.map(({ name, operands }) => [name, (d) => [...drawFor(operands)(d), ...last(d)]]));
}

const errors = {
  FloatError: { draw: (d) => ["Syntax", d.text(), "a message"], use: (Class, ...args) => new Class(...args) },
  unwrap: (d) => [d.precision.main.tryParse(d.text())],
};

const operations = {
  ...mathRows(
    (d) => [d.float()],
    (d) => d.pair(),
    (d) => d.pick(d.integer(-40, 40), d.integer(-1e9, 1e9)),
  ),
  "neg abs sqrt recip square signum floor ceil trunc round roundTiesEven fract": (d) => [d.float()],
  "add sub mul div rem remainder divEuclid remEuclid squareAdd sumOfSquares midpoint absSub": (d) => d.pair(),
  "copysign min max minimum maximum clampMagnitude": (d) => d.pair(),
  mulAdd: (d) => [...d.pair(), d.float()],
  clamp: (d) => [d.float(), ...d.pair().sort(d.precision.main.totalCmp)],
  "sum product": (d) => [d.times(d.integer(0, 6), d.float)],
};

export const MAIN = table({
  ...errors,
  ...operations,
  "nextUp nextDown ulp logB frexp integerDecode classify isFloat": (d) => [d.float()],
  "isNaN isInfinite isFinite isNormal isSubnormal isZero isSpecial isInteger": (d) => [d.float()],
  "isSignPositive isSignNegative toNumber toBigInt toExact toBits toLeBytes toBeBytes toNeBytes": (d) => [d.float()],
  "toString toHex toRoundedString floatKind": (d) => [d.float()],
  "nextAfter eq ne lt le gt ge partialCmp totalCmp approxEq ulpsBetween": (d) => d.pair(),
  ldexp: (d) => [d.float(), d.integer(-300, 300)],
  "from fromLossless": (d) => [d.floatLike()],
  fromRounded: (d) => [d.floatLike(), d.rounding()],
  random: { draw: (d) => [d.times(8, () => d.inputs.random.fraction())], use: (f, draws) => f(() => draws.pop()) },
  fromNumber: (d) => [d.double()],
  fromBits: (d) => [d.bits()],
  "fromLeBytes fromBeBytes fromNeBytes": (d) => [d.bytes(d.precision.main.BITS / 8)],
  readFloat: (d) => [...view(d), d.pick(true, false)],
  writeFloat: {
    draw: (d) => [...view(d), d.float(), d.pick(true, false)],
    use: (write, target, ...args) => [write(target, ...args), target],
  },
  toInt: (d) => [d.float(), d.intType(), { round: d.rounding(), overflow: d.overflow() }],
  parse: (d) => [d.text()],
  parseWith: (d) => [`1.${d.integer(90, 999)},${d.digits(40)}`, { decimal: ",", group: "." }],
  "toFixed toExponential toPrecision": (d) => [d.float(), d.integer(1, 120)],
  toNiceString: (d) => [d.float(), { decimals: d.pick("compact", 0, 3, 30), overflow: d.pick("bound", "digits") }],
});

export const ROUNDED = new Map<string, Case>([
  ...Array.from(MAIN, ([name, { draw }]) => [name, { draw: (d) => [...draw(d), d.rounding()] }]),
  ...table(errors),
]);

export const STRICT = table({
  ...errors,
  ...operations,
  [CONSTRAINTS]: { draw: (d) => [d.floatLike()], use: strictChecks },
  range: { draw: (d) => [bounds(d), d.double()], use: (range, limits, x) => checks(range("Own", limits), x) },
  constrain: {
    draw: (d) => [d.precision.strict.range("Own", bounds(d)), d.floatLike()],
    use: (constrain, own, value) => strictChecks(constrain(own), value),
  },
});

export const ARRAY = table({
  ...errors,
  FloatArray: {
    draw: (d) => [d.times(d.integer(1, 70), d.double), d.bytes(32 * d.integer(1, 5)), d.pick("le", "be")],
    use(FloatArray, doubles, bytes, order) {
      const converted = [Float64Array, Float32Array, Array].map((Source) => FloatArray.from(Source.from(doubles)));
      const read = FloatArray.fromBytes(bytes, order);
      const copy = read.slice();
      copy.subarray(-1).set(0, converted[0].get(0));
      return [converted, [...copy], read.toFloat32Array(), read.toFloat64Array(), new FloatArray(2)];
    },
  },
  "add sub mul div": (d) => d.pick(d.arrays(2), d.arrays(3), [...d.arrays(1), d.float()]),
  mulAdd: (d) => d.arrays(3),
  "sqrt abs neg sum mean exactSum min max argMin argMax sort": (d) => d.arrays(1),
  fromX87Bytes: (d) => [d.bytes(16 * d.integer(1, 5))],
  "dot exactDot": (d) => d.arrays(2),
  map: (d) => [...d.arrays(1), d.precision.main.recip],
  firstViolation: (d) => [...d.arrays(1), d.precision.strict[d.pick(...CONSTRAINTS.split(" "))]],
});

const formulaText = (d: Draw) =>
  d.pick(
    "x*x - y*y + 0.1",
    "2*x*y / sqrt(abs(y)) - mulAdd(x, y, -PI)",
    "x < y && !isZero(x) || x == y ? exp(x / y) + x^2 : powi(x, -3) - y % 0x1.8p1",
  );

export const FORMULA = table({
  calc: { draw: (d) => [d.float(), d.floatLike()], use: (calc, x, y) => calc`${x}^2 / 3 - ${y}` },
  formula: {
    draw: (d) => [formulaText(d), ...d.pair()],
    use: (formula, first, x, y) => formula(["x", "y"], { first, second: "first * x + y" })(x, y),
  },
  tryFormula: (d) => [["x", "y"], d.pick(formulaText(d), "sqr(x)", "x ? 1 : 2", d.text())],
  apply: (d) => [d.precision.formula.formula(["x", "y"], formulaText(d)), d.arrays(2)],
});

const bits = (d: Draw) => d.integer(2, 400);

export const EXACT = table({
  ...errors,
  ...mathRows(
    (d) => [d.exact()],
    (d) => d.times(2, d.exact),
    (d) => d.integer(-40, 40),
    (d) => [bits(d), d.rounding()],
  ),
  sqrt: (d) => [d.exact(), bits(d)],
  div: (d) => [d.exact(), d.exact(), bits(d)],
  parse: (d) => [d.text()],
  toPrecision: (d) => [d.exact(), d.integer(1, 60)],
  pi: (d) => [bits(d)],
  round: (d) => [d.pick(d.exact(), d.text()), d.integer(1, 60), d.rounding()],
  of: (d) => [d.bigint(), d.integer(-99, 99), d.integer(2, 16)],
  from: (d) => [d.pick(d.double(), d.bigint(), d.float(), d.text())],
  "neg abs sign digits log2Bounds topExponent isZero isFinite isInfinite isNaN toDecimal toString": (d) => [d.exact()],
  "add sub mul remainder compare min max": (d) => d.times(2, d.exact),
  clamp: (d) => d.times(3, d.exact),
  "getBit split": (d) => [d.exact(), d.integer(-60, 10)],
});

export const SHARED = table({
  ...errors,
  [CONSTRAINTS]: { draw: (d) => [d.pick(d.double(), d.bigint())], use: checks },
  range: STRICT.get("range")!,
  castInt: (d) => [d.pick(d.double(), d.bigint()), d.intType(), { overflow: d.overflow() }],
});

export const PLAIN_MATH = table({
  "acos acosh asin asinh atan atanh cbrt cos cosh exp expm1 log log10 log1p log2 sin sinh tan tanh": (d) => [d.float()],
  "atan2 pow": (d) => d.pair(),
  hypot: (d) => d.times(d.integer(0, 5), d.float),
  Math: { draw: (d) => [d.float()], use: (object, x) => [object.exp(x), object.floor(x), String(object)] },
  install: {
    draw: (d) => [d.float()],
    use(install, x) {
      const undo = install();
      const result = [Math.exp(x), Math.exp.name, Math.hypot.length];
      undo();
      return result;
    },
  },
});

const MINIFLOATS = Object.keys(minifloat)
  .filter((name) => /^b?float\d/.test(name))
  .sort();
const miniformat = (d: Draw) => minifloat[d.pick(...MINIFLOATS)];
const miniCodes = (d: Draw, bits: number, count = d.integer(0, 70)) =>
  d.times(count, () => d.integer(0, (1 << bits) - 1));
const miniFloats = (d: Draw) =>
  d.pick(Float32Array, Float64Array, Array).from(d.times(d.integer(0, 90), d.pick(d.double, d.moderate)));

function miniOptions(d: Draw) {
  const draw = d.integer(0, 1023) / 1024;
  return {
    rounding: d.pick(d.rounding(), d.rounding(), "stochastic"),
    saturate: d.pick(false, true),
    random: () => draw,
  };
}

export const MINIFLOAT = table({
  FloatError: errors.FloatError,
  [MINIFLOATS.join(" ")]: {
    draw: (d) => miniCodes(d, 4, 1),
    use: (format, code) => [format, minifloat.decode(format, code)],
  },
  defineFormat: (d) => [
    { exponentBits: d.integer(1, 8), precision: d.integer(1, 9), specials: d.pick("ieee", "fn", "fnuz", "none") },
  ],
  "encode round": (d) => [miniformat(d), d.pick(d.double(), d.moderate()), miniOptions(d)],
  "encodeArray quantizeMx": (d) => [miniformat(d), miniFloats(d), miniOptions(d)],
  decode: (d) => [miniformat(d), ...miniCodes(d, d.pick(4, 8, 16), 1)],
  decodeArray: (d) => [miniformat(d), miniCodes(d, d.pick(4, 8, 16))],
  dequantize(d) {
    const [format, scaleFormat] = d.times(2, () => miniformat(d));
    const [codes, scales] = [miniCodes(d, format.bits, 40), miniCodes(d, scaleFormat.bits, 3)];
    return [{ format, codes, scales, scaleFormat, blockSize: 16, tensorScale: d.pick(1, d.double()) }];
  },
  "packNibbles unpackNibbles": (d) => [miniCodes(d, 4)],
});

/** The case of an export. `tryDiv` and `checkedDiv` take the arguments of `div`, unless they have a case of their own. */
export function caseOf(cases: Map<string, Case>, name: string) {
  return cases.get(name) ?? cases.get(name.replace(/^(?:try|checked)(.)/, (_, first) => first.toLowerCase()));
}
