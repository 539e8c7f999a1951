// The hyperbolic functions and their inverses, in forms that do not cancel near zero.
import { Ball } from "./core/ball";
import { quotient, reciprocal, squareRoot } from "./core/roots";
import { exp, expm1 } from "./exp";
import { ln1p } from "./ln";
import { NOT_A_NUMBER, ONE } from "./tables/constants";

export function sinh(x: Ball): Ball {
  const grown = expm1(x.abs());
  return (grown + quotient(grown, grown + ONE)).scaled(-1).negatedIf(x.isNegative);
}

export function cosh(x: Ball): Ball {
  const power = exp(x);
  return (power + reciprocal(power)).scaled(-1);
}

export function tanh(x: Ball): Ball {
  const grown = expm1(x.scaled(1));
  return quotient(grown, grown + ONE.scaled(1));
}

export function asinh(x: Ball): Ball {
  const square = x * x;
  return ln1p(x.abs() + quotient(square, ONE + squareRoot(ONE + square))).negatedIf(x.isNegative);
}

export function acosh(x: Ball): Ball {
  const excess = x - ONE;
  return excess.isNegative ? NOT_A_NUMBER : ln1p(excess + squareRoot(excess * (x + ONE)));
}

export function atanh(x: Ball): Ball {
  return (ONE - x.abs()).isNegative ? NOT_A_NUMBER : (ln1p(x) - ln1p(-x)).scaled(-1);
}
