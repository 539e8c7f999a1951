import { AT_LEAST_ONE, INSIDE_UNIT, type MathFunction, operand, SYMMETRIC } from "./operation.js";
import { even, grid, odd, row } from "./rules.js";
import { FALLING, RISING, type Shape, VALLEY } from "./shape.js";

const x = operand("x");

// No value of any format lies so near a multiple of π/2 that its sine, cosine or tangent underflows.
const sin = odd(row("0   (0,1)   (0,1)   [-1,0)|(0,1]"));
const COS: MathFunction = {
  name: "cos",
  summary: "The cosine of `x` radians",
  example: "cos(1) ≈ 0.54",
  operands: [x],
  shape: { kind: "wave", unit: "radians", peak: 0 },
  result: even(row("1   (0,1]   (0,1)   [-1,0)|(0,1]")),
  takesAngle: true,
};

// A zero counts as +0, so the angle of a point on the negative axis is +π.
const atan2 = odd(
  grid(`
            <-1   -1   (-1,0)   0    (0,1)   1       >1
    0:      >1    >1   >1       0    0       0       0
    (0,1):  >1    >1   >1       >1   >0      (0,1)   [0,1)
    1:      >1    >1   >1       >1   >0      (0,1)   (0,1)
    >1:     >1    >1   >1       >1   >0      >0      >0
  `),
);

const atan2Pi = odd(
  grid(`
            <-1     -1      (-1,0)   0       (0,1)   1       >1
    0:      1       1       1        0       0       0       0
    (0,1):  (0,1]   (0,1]   (0,1]    (0,1)   [0,1)   [0,1)   [0,1)
    1:      (0,1]   (0,1)   (0,1)    (0,1)   (0,1)   (0,1)   (0,1)
    >1:     (0,1]   (0,1)   (0,1)    (0,1)   (0,1)   (0,1)   (0,1)
  `),
);

const ANGLE: Shape = { kind: "saddle", centre: [0, 0], directions: ["rising", "falling"], flaw: "branchCut" };

/** The circular and hyperbolic functions. */
export const TRIGONOMETRY: MathFunction[] = [
  {
    name: "sin",
    summary: "The sine of `x` radians",
    example: "sin(1) ≈ 0.84",
    operands: [x],
    shape: { kind: "wave", unit: "radians", peak: 1 },
    result: sin,
    takesAngle: true,
  },
  COS,
  {
    name: "tan",
    summary: "The tangent of `x` radians",
    example: "tan(1) ≈ 1.56",
    operands: [x],
    shape: { kind: "tangent", unit: "radians" },
    result: odd(row("0   >0   >1   <0|>0")),
    takesAngle: true,
  },
  {
    name: "sinCos",
    summary: "The sine and the cosine of `x` radians",
    example: "sinCos(0) = [0, 1]",
    operands: [x],
    result: sin,
    second: COS,
    pairOf: ["sin", "cos"],
    takesAngle: true,
  },
  {
    name: "asin",
    summary: "The inverse sine of `x`, from -π/2 to π/2",
    note: "It is NaN beyond ±1.",
    example: "asin(1) ≈ 1.57",
    operands: [operand("x", SYMMETRIC)],
    shape: RISING,
    result: odd(row("0   >0   >1   none")),
  },
  {
    name: "acos",
    summary: "The inverse cosine of `x`, from 0 to π",
    note: "It is NaN beyond ±1.",
    example: "acos(-1) ≈ 3.14",
    operands: [operand("x", SYMMETRIC)],
    shape: FALLING,
    result: row(">1   >1   >1   >0   0   none"),
  },
  {
    name: "atan",
    summary: "The inverse tangent of `x`, from -π/2 to π/2",
    example: "atan(1) ≈ 0.79",
    operands: [x],
    shape: RISING,
    result: odd(row("0   (0,1)   (0,1)   >0")),
  },
  {
    name: "atan2",
    summary: "The angle of the point (`x`, `y`), from -π to π",
    example: "atan2(1, -1) ≈ 2.36",
    operands: [operand("y"), x],
    shape: ANGLE,
    result: atan2,
  },
  {
    name: "sinPi",
    summary: "`sin(π x)`: the sine of `x` half turns",
    example: "sinPi(0.5) = 1",
    operands: [x],
    shape: { kind: "wave", unit: "halfTurns", peak: 1 },
    result: odd(row("0   (0,1]   0   [-1,1]")),
  },
  {
    name: "cosPi",
    summary: "`cos(π x)`: the cosine of `x` half turns",
    example: "cosPi(0.5) = 0",
    operands: [x],
    shape: { kind: "wave", unit: "halfTurns", peak: 0 },
    result: even(row("1   [-1,1]   -1   [-1,1]")),
  },
  {
    name: "tanPi",
    summary: "`tan(π x)`: the tangent of `x` half turns",
    note: "It is infinite halfway between two integers.",
    example: "tanPi(0.25) = 1",
    operands: [x],
    shape: { kind: "tangent", unit: "halfTurns" },
    result: odd(row("0   <0|>0   0   any")),
  },
  {
    name: "asinPi",
    summary: "`asin(x) / π`, from -1/2 to 1/2",
    note: "It is NaN beyond ±1.",
    example: "asinPi(1) = 0.5",
    operands: [operand("x", SYMMETRIC)],
    shape: RISING,
    result: odd(row("0   [0,1)   (0,1)   none")),
  },
  {
    name: "acosPi",
    summary: "`acos(x) / π`, from 0 to 1",
    note: "It is NaN beyond ±1.",
    example: "acosPi(-1) = 1",
    operands: [operand("x", SYMMETRIC)],
    shape: FALLING,
    result: row("1   (0,1)   (0,1)   (0,1)   0   none"),
  },
  {
    name: "atanPi",
    summary: "`atan(x) / π`, from -1/2 to 1/2",
    example: "atanPi(1) = 0.25",
    operands: [x],
    shape: RISING,
    result: odd(row("0   [0,1)   (0,1)   (0,1)")),
  },
  {
    name: "atan2Pi",
    summary: "`atan2(y, x) / π`, from -1 to 1",
    example: "atan2Pi(1, -1) = 0.75",
    operands: [operand("y"), x],
    shape: ANGLE,
    result: atan2Pi,
  },
  {
    name: "sinh",
    summary: "The hyperbolic sine of `x`",
    example: "sinh(1) ≈ 1.18",
    operands: [x],
    shape: RISING,
    result: odd(row("0   >0   >1   >1")),
  },
  {
    name: "cosh",
    summary: "The hyperbolic cosine of `x`",
    example: "cosh(1) ≈ 1.54",
    operands: [x],
    shape: VALLEY,
    result: even(row("1   >=1   >1   >1")),
  },
  {
    name: "tanh",
    summary: "The hyperbolic tangent of `x`",
    example: "tanh(1) ≈ 0.76",
    operands: [x],
    shape: RISING,
    result: odd(row("0   (0,1)   (0,1)   (0,1]")),
  },
  {
    name: "asinh",
    summary: "The inverse hyperbolic sine of `x`",
    example: "asinh(1) ≈ 0.88",
    operands: [x],
    shape: RISING,
    result: odd(row("0   (0,1)   (0,1)   >0")),
  },
  {
    name: "acosh",
    summary: "The inverse hyperbolic cosine of `x`",
    note: "It is NaN below 1.",
    example: "acosh(2) ≈ 1.32",
    operands: [operand("x", AT_LEAST_ONE)],
    shape: RISING,
    result: row("0   >0"),
  },
  {
    name: "atanh",
    summary: "The inverse hyperbolic tangent of `x`",
    note: "It is NaN beyond ±1.",
    example: "atanh(0.5) ≈ 0.55",
    operands: [operand("x", INSIDE_UNIT)],
    shape: RISING,
    result: odd(row("0   >0   none   none")),
  },
  {
    name: "toDegrees",
    summary: "`x` radians in degrees",
    example: "toDegrees(1) ≈ 57.3",
    operands: [x],
    shape: RISING,
    result: odd(row("0   >0   >1   >1")),
  },
  {
    name: "toRadians",
    summary: "`x` degrees in radians",
    example: "toRadians(180) ≈ 3.14",
    operands: [x],
    shape: RISING,
    result: odd(row("0   [0,1)   (0,1)   >0")),
  },
];
