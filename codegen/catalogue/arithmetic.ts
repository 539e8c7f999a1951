// Below, u is half an ulp of 1, so the neighbours of 1 are 1 - u and 1 + 2u.
import { DIVISOR, NON_NEGATIVE, NON_ZERO, operand, type Operation } from "./operation.js";
import { type FiniteRegion, magnitude, mirror, place, read, type Regions, union } from "./regions.js";
import { across, even, evenInSecond, grid, odd, oddInBoth, oddInSecond, row, type Rule } from "./rules.js";
import { RISING } from "./shape.js";

// A sum that is not 0 never underflows, but it can absorb the lesser operand.
const add = oddInBoth(
  grid(`
            <-1    -1       (-1,0)   0       (0,1)   1     >1
    0:      <-1    -1       (-1,0)   0       (0,1)   1     >1
    (0,1):  <0     [-1,0)   (-1,1)   (0,1)   >0      >=1   >1
    1:      <0     0        (0,1]    1       >=1     >1    >1
    >1:     any    >0       >0       >1      >1      >1    >1
  `),
);

const sub: Rule = (a, b) => add(a, mirror(b));

const mul = odd(
  oddInSecond(
    grid(`
              0   (0,1)   1       >1
      0:      0   0       0       0
      (0,1):  0   [0,1)   (0,1)   >0
      1:      0   (0,1)   1       >1
      >1:     0   >0      >1      >1
    `),
  ),
);

// 1 / MAX is subnormal, not 0; and 1 / (1 - u) lies just above the tie between 1 and 1 + 2u.
const div = odd(
  oddInSecond(
    grid(`
              (0,1)   1       >1
      0:      0       0       0
      (0,1):  >0      (0,1)   [0,1)
      1:      >1      1       (0,1)
      >1:     >1      >1      >0
    `),
  ),
);

// From 0 up, this is also rem. Below 0 it is |b| less a remainder, which can round to |b|.
const remEuclid = evenInSecond(
  grid(`
             (0,1)   1       >1
    <-1:     [0,1)   [0,1)   >=0
    -1:      [0,1)   0       >0
    (-1,0):  [0,1)   (0,1]   >0
    0:       0       0       0
    (0,1):   [0,1)   (0,1)   (0,1)
    1:       [0,1)   0       1
    >1:      [0,1)   [0,1)   >=0
  `),
);

// It is at most half of |b|, and never more than |a|.
const remainder = odd(
  evenInSecond(
    grid(`
              (0,1)    1             >1
      0:      0        0             0
      (0,1):  (-1,1)   (-1,0)|(0,1)  (-1,0)|(0,1)
      1:      (-1,1)   0             (-1,0)|1
      >1:     (-1,1)   (-1,1)        any
    `),
  ),
);

const divEuclid = oddInSecond(
  grid(`
             (0,1)   1     >1
    <-1:     <-1     <-1   <=-1
    -1:      <-1     -1    -1
    (-1,0):  <=-1    -1    -1
    0:       0       0     0
    (0,1):   0|>=1   0     0
    1:       >=1     1     0
    >1:      >=1     >=1   0|>=1
  `),
);

// Half of the least subnormal is a tie that goes to 0, and the midpoint of 1 and a neighbour is one that goes to 1.
const midpoint = oddInBoth(
  grid(`
            <-1   -1       (-1,0)   0       (0,1)   1       >1
    0:      <0    (-1,0)   (-1,0]   0       [0,1)   (0,1)   >0
    (0,1):  <0    (-1,0)   (-1,1)   [0,1)   (0,1)   (0,1]   >0
    1:      <0    0        (0,1)    (0,1)   (0,1]   1       >=1
    >1:     any   >0       >0       >0      >0      >=1     >1
  `),
);

const square: Rule = (x) => mul(magnitude(x), magnitude(x));

// Rounding once or twice changes which values are reached, but not which regions.
const mulAdd: Rule = (a, b, c) => across(add, mul(a, b), [c]);

const absSub: Rule = (a, b) => union(sub(a, b).map((region) => (place(region) < 0 ? "0" : region)));

/** Sums of any number of values from two regions. */
const sum: Rule = (a, b) => {
  const isInteger = (region: FiniteRegion): boolean => place(region) % 2 === 0;
  if (place(a) * place(b) < 0) return read(isInteger(a) && isInteger(b) ? "<=-1|0|>=1" : "any");
  const ofOne = odd(row("0   >=0   0|>=1   0|>1"));
  return union(ofOne(a), ofOne(b));
};

/** Products of any number of values from two regions. */
const product: Rule = (a, b) => {
  const grow = (reached: Regions): Regions => {
    const next = union(reached, across(mul, reached, [a, b]));
    return next.length === reached.length ? reached : grow(next);
  };
  return grow(["1"]);
};

const [a, b, c, x] = ["a", "b", "c", "x"].map((name) => operand(name));
const divisor = operand("b", NON_ZERO, DIVISOR);
const values = operand("values", undefined, "each value");

/** The arithmetic group. */
export const ARITHMETIC: Operation[] = [
  { name: "add", summary: "`a + b`", operands: [a, b], result: add, selfChecking: true },
  { name: "sub", summary: "`a - b`", operands: [a, b], result: sub, selfChecking: true },
  { name: "mul", summary: "`a * b`", operands: [a, b], result: mul, selfChecking: true },
  { name: "div", summary: "`a / b`", operands: [a, divisor], result: div },
  { name: "rem", summary: "`a % b`", operands: [a, divisor], result: odd(remEuclid) },
  {
    name: "remainder",
    summary: "What is left of `a` after the nearest multiple of `b`",
    operands: [a, divisor],
    result: remainder,
  },
  { name: "neg", summary: "`-x`", operands: [x], result: odd(row("0   (-1,0)   -1   <-1")), selfChecking: true },
  { name: "abs", summary: "`|x|`", operands: [x], result: even(row("0   (0,1)   1   >1")), selfChecking: true },
  {
    name: "recip",
    summary: "`1 / x`",
    operands: [operand("x", NON_ZERO, DIVISOR)],
    result: odd(row(">1   1   (0,1)")),
  },
  { name: "square", summary: "`x * x`", operands: [x], result: square, selfChecking: true },
  {
    name: "sqrt",
    summary: "The square root of `x`",
    operands: [operand("x", NON_NEGATIVE)],
    shape: RISING,
    // The root of 1 - u lies just below a tie, and so does that of 1 + 2u.
    result: row("0   (0,1)   1   >=1"),
    selfChecking: true,
  },
  { name: "mulAdd", summary: "`a * b + c`, rounded once", operands: [a, b, c], result: mulAdd, selfChecking: true },
  {
    name: "squareAdd",
    summary: "`a * a + c`, rounded once",
    operands: [a, c],
    result: (a: FiniteRegion, c: FiniteRegion) => mulAdd(a, a, c),
    selfChecking: true,
  },
  {
    name: "sumOfSquares",
    summary: "`a * a + b * b`, rounded once",
    operands: [a, b],
    result: (a: FiniteRegion, b: FiniteRegion) => across(add, square(a), square(b)),
    selfChecking: true,
  },
  { name: "divEuclid", summary: "The Euclidean quotient of `a` by `b`", operands: [a, divisor], result: divEuclid },
  { name: "remEuclid", summary: "The Euclidean remainder of `a` by `b`", operands: [a, divisor], result: remEuclid },
  { name: "midpoint", summary: "`(a + b) / 2`, rounded once", operands: [a, b], result: midpoint, selfChecking: true },
  { name: "absSub", summary: "`a - b`, or 0 if that is negative", operands: [a, b], result: absSub },
  { name: "sum", summary: "The exact sum, rounded once", operands: [values], result: sum, iterable: true },
  { name: "product", summary: "The product from left to right", operands: [values], result: product, iterable: true },
];
