// Exponentials, logarithms, powers and roots.
import type { Power } from "../../packages/constraints/src/constraint/literals.js";
import {
  ABOVE_NEG_ONE,
  AT_LEAST_NEG_ONE,
  LOG_BASE,
  type MathFunction,
  NON_NEGATIVE,
  operand,
  POSITIVE,
  POW_BASE,
  POWER,
} from "./operation.js";
import { type FiniteRegion, magnitude, negated, place, regionAt, type Regions, union } from "./regions.js";
import { even, evenInSecond, grid, odd, row, type Rule } from "./rules.js";
import { FALLING, RISING, VALLEY } from "./shape.js";

const exp = row("[0,1)   (0,1)   (0,1]   1   >=1   >1   >1");
const ln = row("<0   0   >0");

const log = grid(`
          (0,1)   1      >1
  (0,1):  >0      none   <0
  1:      0       none   0
  >1:     <0      none   >0
`);

// A power between -1 and 1 lies between 1 and the base or its reciprocal: it can round to 1, but cannot underflow.
const powOfMagnitude = grid(`
          <-1     -1      (-1,0)   0   (0,1)   1       >1
  0:      none    none    none     1   0       0       0
  (0,1):  >1      >1      >=1      1   (0,1]   (0,1)   [0,1)
  1:      1       1       1        1   1       1       1
  >1:     [0,1)   (0,1)   (0,1]    1   >=1     >1      >1
`);

/** For each class of integer power, its region and whether it is odd. */
const POWERS: Record<Power, [FiniteRegion, boolean]> = {
  "-odd": ["<-1", true],
  "-even": ["<-1", false],
  "-1": ["-1", true],
  "0": ["0", false],
  "1": ["1", true],
  even: [">1", false],
  odd: [">1", true],
};

function powi(x: FiniteRegion, n: Power): Regions {
  const [region, isOdd] = POWERS[n];
  return negated(powOfMagnitude(magnitude(x), region), isOdd && place(x) < 0);
}

const pow: Rule = (x, y) => {
  if (place(x) >= 0) return powOfMagnitude(x, y);
  const integers = (Object.keys(POWERS) as Power[]).filter((n) => POWERS[n][0] === y);
  return union(...integers.map((n) => powi(x, n)));
};

const powr: Rule = (x, y) => (x === "0" && y === "0" ? [] : powOfMagnitude(x, y));

// The columns are the regions of the integer, so those of fractions are empty.
const ofOnePlus = grid(`
           <-1     -1      (-1,0)   0   (0,1)   1       >1
  -1:      none    none    none     1   none    0       0
  (-1,0):  >=1     >=1     none     1   none    (0,1]   [0,1]
  0:       1       1       none     1   none    1       1
  (0,1):   [0,1]   (0,1]   none     1   none    >=1     >=1
  1:       [0,1)   (0,1)   none     1   none    >1      >1
  >1:      [0,1)   (0,1)   none     1   none    >1      >1
`);

function compound(x: FiniteRegion, n: Power): Regions {
  return ofOnePlus(x, POWERS[n][0]);
}

function rootn(x: FiniteRegion, n: Power): Regions {
  const [region, isOdd] = POWERS[n];
  if (n === "0" || (place(x) < 0 && !isOdd)) return [];
  const reciprocal = regionAt(Math.sign(place(region)) * (4 - Math.abs(place(region))));
  return negated(powOfMagnitude(magnitude(x), reciprocal), place(x) < 0);
}

const hypot = even(
  evenInSecond(
    grid(`
              0       (0,1)   1     >1
      0:      0       (0,1)   1     >1
      (0,1):  (0,1)   >0      >=1   >1
      1:      1       >=1     >1    >1
      >1:     >1      >1      >1    >1
    `),
  ),
);

const x = operand("x");

/** The math functions that are made of powers and logarithms. */
export const POWERS_AND_LOGARITHMS: MathFunction[] = [
  {
    name: "exp",
    summary: "e to the power `x`",
    example: "exp(1) ≈ 2.72",
    operands: [x],
    shape: RISING,
    result: exp,
  },
  {
    name: "exp2",
    summary: "2 to the power `x`",
    example: "exp2(-3) = 0.125",
    operands: [x],
    shape: RISING,
    result: exp,
  },
  {
    name: "exp10",
    summary: "10 to the power `x`",
    example: "exp10(3) = 1000",
    operands: [x],
    shape: RISING,
    result: exp,
  },
  {
    name: "expm1",
    summary: "`exp(x) - 1`, with no cancellation near zero",
    example: "expm1(1) ≈ 1.72",
    operands: [x],
    shape: RISING,
    result: row("[-1,0)   (-1,0)   (-1,0)   0   >0   >1   >1"),
  },
  {
    name: "exp2m1",
    summary: "`exp2(x) - 1`, with no cancellation near zero",
    example: "exp2m1(3) = 7",
    operands: [x],
    shape: RISING,
    result: row("[-1,0)   (-1,0)   (-1,0)   0   (0,1)   1   >1"),
  },
  {
    name: "exp10m1",
    summary: "`exp10(x) - 1`, with no cancellation near zero",
    example: "exp10m1(2) = 99",
    operands: [x],
    shape: RISING,
    result: row("[-1,0)   (-1,0)   (-1,0)   0   >0   >1   >1"),
  },
  {
    name: "ln",
    summary: "The natural logarithm of `x`",
    note: "It is NaN below zero.",
    example: "ln(2) ≈ 0.69",
    operands: [operand("x", POSITIVE)],
    shape: RISING,
    result: ln,
  },
  {
    name: "ln1p",
    summary: "`ln(1 + x)`, with no loss near zero",
    note: "It is NaN below -1.",
    example: "ln1p(1) ≈ 0.69",
    operands: [operand("x", ABOVE_NEG_ONE)],
    shape: RISING,
    result: row("<0   0   (0,1)   (0,1)   >0"),
  },
  {
    name: "log",
    summary: "The logarithm of `x` to `base`",
    example: "log(125, 5) = 3",
    operands: [operand("x", POSITIVE), operand("base", LOG_BASE, "the base")],
    shape: { kind: "saddle", centre: [1, 1], directions: ["rising", "falling"], flaw: "pole" },
    result: log,
  },
  {
    name: "log2",
    summary: "The logarithm of `x` to base 2",
    note: "It is NaN below zero.",
    example: "log2(8) = 3",
    operands: [operand("x", POSITIVE)],
    shape: RISING,
    result: ln,
  },
  {
    name: "log10",
    summary: "The logarithm of `x` to base 10",
    note: "It is NaN below zero.",
    example: "log10(1000) = 3",
    operands: [operand("x", POSITIVE)],
    shape: RISING,
    result: ln,
  },
  {
    name: "log2p1",
    summary: "`log2(1 + x)`, with no loss near zero",
    note: "It is NaN below -1.",
    example: "log2p1(7) = 3",
    operands: [operand("x", ABOVE_NEG_ONE)],
    shape: RISING,
    result: row("<0   0   (0,1)   1   >1"),
  },
  {
    name: "log10p1",
    summary: "`log10(1 + x)`, with no loss near zero",
    note: "It is NaN below -1.",
    example: "log10p1(99) = 2",
    operands: [operand("x", ABOVE_NEG_ONE)],
    shape: RISING,
    result: row("<=0   0   [0,1)   (0,1)   >0"),
  },
  {
    name: "pow",
    summary: "`x` to the power `y`",
    note: "It is NaN for a negative `x` unless `y` is an integer. `pow(1, NaN)` is 1, unlike `Math.pow`'s.",
    example: "pow(81, 0.25) = 3",
    operands: [operand("x", POW_BASE, "the base"), operand("y", undefined, "the exponent")],
    shape: { kind: "signedPower", of: "powr" },
    result: pow,
  },
  {
    name: "powi",
    summary: "`x` to the integer power `n`",
    example: "powi(2, -2) = 0.25",
    operands: [operand("x", undefined, "the base"), operand("n", POWER, "the exponent")],
    shape: { kind: "power", centre: 0, isRoot: false },
    result: powi,
  },
  {
    name: "powr",
    summary: "`exp(y * ln(x))`: `x` to the power `y`, as a function of real numbers",
    note: "It is NaN for every negative `x`, and for 0 ** 0, ∞ ** 0 and 1 ** ∞.",
    example: "powr(81, 0.25) = 3",
    operands: [operand("x", NON_NEGATIVE, "the base"), operand("y", undefined, "the exponent")],
    shape: { kind: "saddle", centre: [1, 0], directions: ["rising", "rising"], flaw: "zeroBase" },
    result: powr,
  },
  {
    name: "compound",
    summary: "`1 + x` to the integer power `n`, with no rounding of the sum",
    note: "It is NaN below -1.",
    example: "compound(1, 10) = 1024",
    operands: [operand("x", AT_LEAST_NEG_ONE), operand("n", POWER, "the exponent")],
    shape: { kind: "power", centre: -1, isRoot: false },
    result: compound,
  },
  {
    name: "rootn",
    summary: "The `n`th root of `x`",
    note: "It is NaN if `n` is 0, and below zero if `n` is even.",
    example: "rootn(-27, 3) = -3",
    operands: [x, operand("n", POWER, "the degree")],
    shape: { kind: "power", centre: 0, isRoot: true },
    result: rootn,
  },
  {
    name: "rsqrt",
    summary: "`1 / sqrt(x)`",
    note: "It is NaN below zero.",
    example: "rsqrt(16) = 0.25",
    operands: [operand("x", POSITIVE)],
    shape: FALLING,
    result: row(">=1   1   (0,1)"),
  },
  {
    name: "cbrt",
    summary: "The cube root of `x`",
    example: "cbrt(-27) = -3",
    operands: [x],
    shape: RISING,
    result: odd(row("0   (0,1]   1   >=1")),
  },
  {
    name: "hypot",
    summary: "`sqrt(a * a + b * b)`, with no overflow or underflow on the way",
    example: "hypot(3, 4) = 5",
    operands: [operand("a"), operand("b")],
    shape: VALLEY,
    result: hypot,
  },
];
