// Two bounds that are certain to hold the answer to an ill-conditioned problem, in any precision.
// Usage: npx tsx --conditions=f128 examples/enclose.ts
//
// A bank takes a deposit of e - 1. In year n it multiplies the balance by n, and takes a fee of 1. After 25 years 0.0399…
// is left, but an error in the deposit has grown by 25!, so rounding to nearest gives a confident, wrong answer.
import * as float from "#float";
import * as rounded from "#float/rounded";

const YEARS = 25;

/** The balance rises with the deposit and with each earlier balance, so rounding every step one way gives a bound. */
function balance(rounding: float.Rounding): float.Float {
  let money = rounded.expm1(float.ONE, rounding);
  for (let year = 1; year <= YEARS; year++) money = rounded.mulAdd(money, float.from(year), float.NEG_ONE, rounding);
  return money;
}

const show = (rounding: float.Rounding): string => rounded.toPrecision(balance(rounding), 20, rounding);

console.log(`The balance after ${YEARS} years, in ${float.NAME}`);
console.log(`at least ${show("floor")}`);
console.log(`at most  ${show("ceil")}`);
console.log(`rounding to nearest gives ${show("nearestEven")}`);
