/* eslint-disable @typescript-eslint/no-unused-expressions -- each line is there for the compiler */
// What must compile, and what must not. strict-types.test.ts compiles this file against each precision in place of f32.
// The words after each directive are a part of the error that the compiler must give.
import * as plain from "@binade/constraints";
import * as ieee from "@binade/f32";
import * as strict from "@binade/f32/strict";
import {
  add,
  clamp,
  checkedDiv,
  checkedSqrt,
  constrain,
  cos,
  div,
  exp,
  Finite,
  type Float,
  type In,
  type Infer,
  ln,
  lnGamma,
  log,
  mul,
  mulAdd,
  Negative,
  NegativeNormalized,
  NonNaN,
  NonNegative,
  NonPositive,
  NonZero,
  Normalized,
  ONE,
  PI,
  Positive,
  pow,
  powi,
  product,
  range,
  recip,
  type Result,
  signum,
  sin,
  sinCos,
  sqrt,
  square,
  type StrictApi,
  sub,
  sum,
  Symmetric,
  tryClamp,
  tryDiv,
  tryMul,
  tryPow,
  trySqrt,
  trySum,
  TWO,
  ZERO,
} from "@binade/f32/strict";
import type { StandardSchemaV1 } from "@standard-schema/spec";

type Same<A, B> = 0 extends 1 & A ? false : [A, B] extends [B, A] ? true : false;

/** `typed(x).is<T>()` compiles only if `x` has just the type `T`. */
declare function typed<Actual>(value: Actual): {
  is<T>(...mismatch: Same<Actual, T> extends true ? [] : [never]): void;
};

declare const float: Float;
declare const finite: Finite;
declare const positive: Positive;
declare const negative: Negative;
declare const nonNegative: NonNegative;
declare const nonZero: NonZero;
declare const normalized: Normalized;
declare const symmetric: Symmetric;
declare const nonNaN: NonNaN;
declare const number: number;
declare const text: string;

// @ts-expect-error Expected 1 arguments
typed(positive).is<NonNegative>();

// Result types

typed(mul(normalized, normalized)).is<Normalized>();
typed(sub(ONE, normalized)).is<Normalized>();
typed(add(positive, nonNegative)).is<Positive>();
typed(mul(positive, positive)).is<NonNegative>();
typed(sqrt(add(square(finite), square(finite)))).is<NonNegative>();
typed(sin(finite)).is<Symmetric>();
typed(exp(finite)).is<NonNegative>();
typed(exp(strict.neg(nonNegative))).is<Normalized>();
typed(recip(positive)).is<Positive>();
typed(mul(negative, normalized)).is<NonPositive>();
typed(sub(normalized, ONE)).is<NegativeNormalized>();
typed(signum(nonNegative)).is<typeof ONE>();
typed(PI).is<Float & In<">1">>();
typed(mulAdd(normalized, normalized, positive)).is<Positive>();
typed(clamp(finite, ZERO, ONE)).is<Normalized>();
typed(log(positive, TWO)).is<Finite>();
typed(pow(normalized, positive)).is<Normalized>();
typed(powi(finite, 2)).is<NonNegative>();
typed(powi(negative, 3)).is<NonPositive>();
typed(powi(symmetric, -2)).is<Float & In<"1" | ">1">>();
typed(powi(finite, number)).is<Finite>();
typed(sinCos(finite)).is<[Symmetric, ReturnType<typeof cos>]>();
typed(lnGamma(ONE)).is<[typeof ZERO, 1 | -1]>();
typed(sum([positive, positive])).is<NonNegative>();
typed(sum([positive, negative])).is<Finite>();
typed(product(new Set([normalized]))).is<Normalized>();
typed(strict.abs(number > 0 ? positive : negative)).is<Positive>();
typed([nonNegative].map(sqrt)).is<NonNegative[]>();

// The other two forms take anything, and still narrow

typed(tryDiv(float, float)).is<Result<Finite>>();
typed(tryDiv(positive, positive)).is<Result<NonNegative>>();
typed(tryMul(trySqrt(float), checkedSqrt(nonNaN))).is<Result<NonNegative>>();
typed(tryClamp(ieee.tryParse(text), ZERO, ONE)).is<Result<Normalized>>();
typed(tryDiv(undefined, Positive.tryFrom(text))).is<Result<Finite>>();
typed(tryPow(negative, TWO)).is<Result<Finite>>();
typed(checkedDiv(normalized, TWO)).is<(Float & In<"0" | "(0,1)">) | undefined>();
declare const mixed: Positive | Result<Float>;
typed(strict.tryNeg(mixed)).is<Result<Finite>>();
typed(trySum([positive, float, undefined])).is<Result<Finite>>();
typed(trySum([positive, Positive.tryFrom(text), undefined])).is<Result<NonNegative>>();
// @ts-expect-error No overload matches
checkedSqrt(trySqrt(float));
// @ts-expect-error No overload matches
trySqrt(4);

// Domains

// @ts-expect-error the divisor must be NonZero, but may be 0
div(finite, finite);
// @ts-expect-error must be Positive, but may be 0
ln(nonNegative);
// @ts-expect-error must be NonNegative, but may be negative
sqrt(nonZero);
// @ts-expect-error the base must be Positive and not 1
log(positive, positive);
// @ts-expect-error the base must be NonNegative
pow(finite, finite);
// @ts-expect-error strictly between -1 and 1
strict.atanh(symmetric);
// @ts-expect-error a must be Finite
add(float, ONE);
// @ts-expect-error b must be Finite
add(ONE, nonNaN);
// @ts-expect-error each value must be Finite
sum([positive, float]);

// Subtypes

normalized satisfies Symmetric & NonNegative & Finite & NonNaN & Float;
ieee.add(positive, negative) satisfies Float;
// @ts-expect-error Type '"0"' is not assignable
nonNegative satisfies Positive;
// @ts-expect-error does not satisfy
plain.Positive.from(1) satisfies Positive;
if (Positive.is(float)) typed(float).is<Positive>();
if (NonZero.is(nonNegative)) typed(ln(nonNegative)).is<Finite>();

export function asserted(value: unknown): Negative {
  Negative.assert(value);
  return value;
}

// Literals

// @ts-expect-error -1 can never be Positive (finite, x > 0)
Positive.from(-1);
// @ts-expect-error 1.5 can never be Normalized (0 ≤ x ≤ 1)
Normalized.from(1.5);
// @ts-expect-error 1.5 can never be Normalized
Normalized.from("1.5");
// @ts-expect-error -0.0 can never be NonZero
NonZero.from("-0.0");
// @ts-expect-error 0 can never be Negative
Negative.from(0);
// @ts-expect-error -2 can never be Symmetric
Symmetric.from(-2n);
// @ts-expect-error +.5 can never be NonPositive
NonPositive.from("+.5");
// @ts-expect-error 1.004 can never be Normalized
Normalized.from(1.004);
// @ts-expect-error -0.00000003 can never be NonNegative
NonNegative.from("-0.00000003");
// @ts-expect-error 002 can never be Normalized
Normalized.from("002");

// bf16 rounds the first to 1, and f16 the second to 0.
Normalized.from(1.00390625);
NonNegative.from("-0.00000002");
[Normalized.from("1.000"), Normalized.from("15e-2"), Normalized.from("0x0.8"), Positive.from(-1e-10), Finite.from(0)];
[
  Positive.from(number),
  Positive.from(text),
  Positive.from(float),
  Positive.from(number > 0 ? 1 : -1),
  NonNaN.from("∞"),
];
[Positive.tryFrom(-1), Positive.checkedFrom(-1), NegativeNormalized.clamp(7)];
typed([1, 2].map(Positive.from)).is<Positive[]>();
typed(Positive.from(text as ieee.FloatLike)).is<Positive>();
// @ts-expect-error not assignable
Positive.from(null);

// Ranges

const Percent = constrain(range("Percent", { gte: 0, lte: 100 }));
type Percent = Infer<typeof Percent>;
const Share = constrain(range("Share", { gte: 0, lte: 100 }));

Percent.from(101) satisfies Percent & NonNegative;
typed(mul(Percent.MAX, normalized)).is<NonNegative>();
// @ts-expect-error does not satisfy
Share.MAX satisfies Percent;
// @ts-expect-error does not satisfy
nonNegative satisfies Percent;

declare function regionsOf<R extends plain.Region>(constraint: plain.Constraint<In<R>>): Float & In<R>;

typed(regionsOf(range("", { gte: 1e-10 }))).is<Positive>();
typed(regionsOf(range("", { gt: "0" }))).is<Positive>();
typed(regionsOf(range("", { lte: "-2.5E-3" }))).is<Negative>();
typed(regionsOf(range("", { absGt: 0 }))).is<NonZero>();
typed(regionsOf(range("", { absGt: 1 }))).is<Float & In<"<-1" | ">1">>();
typed(regionsOf(range("", { gt: -1, lt: 1 }))).is<Float & In<"(-1,0)" | "0" | "(0,1)">>();
typed(regionsOf(range("", { gte: 0, lte: "0.1" }))).is<Float & In<"0" | "(0,1)">>();
typed(regionsOf(range("", { gte: 1e21 }))).is<Float & In<">1">>();
typed(regionsOf(range("", { gte: 0, lte: "500e-1" }))).is<NonNegative>();
typed(regionsOf(range("", { gte: "0.001e1" }))).is<Positive>();
typed(regionsOf(range("", { gte: number, lte: text }))).is<Finite>();
typed(regionsOf(range("", { gte: number > 0 ? 1 : undefined }))).is<Finite>();
typed(regionsOf(range("", { gte: "−5" }))).is<Finite>();

// Plain numbers

const Port = range("Port", { gte: 1, lte: 65535 });
typed(plain.Positive.from(3)).is<plain.Positive<number>>();
typed(plain.NonZero.tryFrom(3n)).is<Result<plain.NonZero<bigint>>>();
typed(Port.from(80)).is<Infer<typeof Port>>();
Port.from(80n) satisfies Infer<typeof Port, bigint> & plain.Positive<bigint>;
if (plain.Normalized.is(number)) typed(number).is<plain.Normalized<number>>();

// Standard Schema

Positive satisfies StandardSchemaV1<ieee.FloatLike, Positive>;
declare const output: StandardSchemaV1.InferOutput<typeof Percent>;
typed(output).is<Percent>();

// Code that is generic over precision

strict satisfies StrictApi<Float>;
({}) as Exclude<keyof typeof strict, keyof StrictApi<Float> | "FloatError" | "unwrap"> satisfies never;

function odds<F>(s: StrictApi<F>, p: plain.Normalized<F>, raw: F): Result<plain.NonNegative<F>> {
  const rest: plain.Normalized<F> = s.sub(s.ONE, p);
  s.add(s.Positive.from(raw), s.Normalized.from("0.5")) satisfies plain.Positive<F>;
  s.trySqrt(raw) satisfies Result<plain.NonNegative<F>>;
  s.constrain(s.range("Percent", { gte: 0 })).MAX satisfies plain.NonNegative<F>;
  // @ts-expect-error the divisor must be NonZero
  s.div(p, rest);
  return s.tryDiv(p, rest);
}
typed(odds(strict, normalized, float)).is<Result<NonNegative>>();

function complement<F>(s: StrictApi<F>, p: plain.Normalized<F>): plain.Normalized<F> {
  return s.sub(s.ONE, p);
}
typed(complement(strict, ONE)).is<Normalized>();

function narrowed<From extends ieee.AnyFloat, F>(s: StrictApi<F>, x: From): plain.Positive<F> {
  return s.Positive.from(x);
}
typed(narrowed(strict, float)).is<Positive>();

// Code that is generic over regions

function twice<R extends strict.FiniteRegion>(x: Float & In<R>) {
  const once = strict.neg(x);
  once satisfies Finite & In<strict.ResultRegions["neg"][R]>;
  ieee.add(once, once);
  tryMul(once, once) satisfies Result<Finite>;
  return strict.neg(once);
}
typed(twice(positive)).is<Positive>();
typed(twice(ONE)).is<typeof ONE>();

function size<F, R extends strict.FiniteRegion>(s: StrictApi<F>, x: F & In<R>): plain.NonNegative<F> {
  const spelt: F & In<strict.ResultRegions["abs"][R]> = s.abs(x);
  const inferred = [s.abs(x)];
  inferred.push(spelt);
  return s.sqrt(s.square(inferred[1]));
}
typed(size(strict, negative)).is<NonNegative>();

// A built-in constraint is also a plain StrictConstraint

function orLeast<T>(constraint: strict.StrictConstraint<Float, T>, raw: string): T {
  return constraint.checkedFrom(raw) ?? constraint.MIN;
}
typed(orLeast(Positive, text)).is<Positive>();
typed(orLeast(Percent, text)).is<Percent>();
