import { AT_LEAST_ONE, INSIDE_UNIT, operand, type Operation, SYMMETRIC, unary } from "./operation.js";
import { even, grid, odd, row } from "./rules.js";

// No value of any format lies so near a multiple of π/2 that its sine, cosine or tangent underflows.
const sin = odd(row("0   (0,1)   (0,1)   [-1,0)|(0,1]"));
const COS = unary("cos", "The cosine of `x`", even(row("1   (0,1]   (0,1)   [-1,0)|(0,1]")));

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

/** The circular and hyperbolic functions. */
export const TRIGONOMETRY: Operation[] = [
  unary("sin", "The sine of `x`", sin),
  COS,
  unary("tan", "The tangent of `x`", odd(row("0   >0   >1   <0|>0"))),
  { ...unary("sinCos", "The sine and the cosine of `x`", sin), second: COS },
  unary("asin", "The inverse sine of `x`", odd(row("0   >0   >1   none")), SYMMETRIC),
  unary("acos", "The inverse cosine of `x`", row(">1   >1   >1   >0   0   none"), SYMMETRIC),
  unary("atan", "The inverse tangent of `x`", odd(row("0   (0,1)   (0,1)   >0"))),
  {
    name: "atan2",
    summary: "The angle of the point (`x`, `y`)",
    operands: [operand("y"), operand("x")],
    result: atan2,
  },
  unary("sinh", "The hyperbolic sine of `x`", odd(row("0   >0   >1   >1"))),
  unary("cosh", "The hyperbolic cosine of `x`", even(row("1   >=1   >1   >1"))),
  unary("tanh", "The hyperbolic tangent of `x`", odd(row("0   (0,1)   (0,1)   (0,1]"))),
  unary("asinh", "The inverse hyperbolic sine of `x`", odd(row("0   (0,1)   (0,1)   >0"))),
  unary("acosh", "The inverse hyperbolic cosine of `x`", row("0   >0"), AT_LEAST_ONE),
  unary("atanh", "The inverse hyperbolic tangent of `x`", odd(row("0   >0   none   none")), INSIDE_UNIT),
  unary("toDegrees", "`x` radians in degrees", odd(row("0   >0   >1   >1"))),
  unary("toRadians", "`x` degrees in radians", odd(row("0   [0,1)   (0,1)   >0"))),
];
