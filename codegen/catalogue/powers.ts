// Exponentials, logarithms, powers and roots.
import type { Power } from "../../packages/constraints/src/constraint/literals.js";
import { ABOVE_NEG_ONE, LOG_BASE, operand, type Operation, POSITIVE, POW_BASE, POWER, unary } from "./operation.js";
import { type FiniteRegion, magnitude, negated, place, type Regions, union } from "./regions.js";
import { even, evenInSecond, grid, odd, row, type Rule } from "./rules.js";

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

/** The math functions that are made of powers and logarithms. */
export const POWERS_AND_LOGARITHMS: Operation[] = [
  unary("exp", "e to the power `x`", exp),
  unary("exp2", "2 to the power `x`", exp),
  unary("expm1", "`exp(x) - 1`, rounded once", row("[-1,0)   (-1,0)   (-1,0)   0   >0   >1   >1")),
  unary("ln", "The natural logarithm of `x`", ln, POSITIVE),
  unary("ln1p", "`ln(1 + x)`, rounded once", row("<0   0   (0,1)   (0,1)   >0"), ABOVE_NEG_ONE),
  {
    name: "log",
    summary: "The logarithm of `x` to `base`",
    operands: [operand("x", POSITIVE), operand("base", LOG_BASE, "the base")],
    result: log,
  },
  unary("log2", "The logarithm of `x` to base 2", ln, POSITIVE),
  unary("log10", "The logarithm of `x` to base 10", ln, POSITIVE),
  {
    name: "pow",
    summary: "`x` to the power `y`",
    operands: [operand("x", POW_BASE, "the base"), operand("y", undefined, "the exponent")],
    result: pow,
  },
  {
    name: "powi",
    summary: "`x` to the integer power `n`",
    operands: [operand("x", undefined, "the base"), operand("n", POWER, "the exponent")],
    result: powi,
  },
  unary("cbrt", "The cube root of `x`", odd(row("0   (0,1]   1   >=1"))),
  {
    name: "hypot",
    summary: "`sqrt(a * a + b * b)`, rounded once",
    operands: [operand("a"), operand("b")],
    result: hypot,
  },
];
