import type { Draw } from "../draw.js";
import { errors, mathRows, table } from "../table.js";

export const CALLS = ({ BITS }) => (BITS > 64 ? 100 : 400);

const view = (d: Draw) => [new DataView(d.bytes(40).buffer), d.integer(0, 8)];

export const operations = {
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

export const CASES = table({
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
