import type { Result } from "../result.js";
import type { FloatLike } from "../values.js";
import type { FormulaMaker, FormulaTrier } from "./formula.js";

/** A complex number of the precision whose `Float` is `F`. */
export interface ComplexOf<F> {
  /** The real part. */
  readonly re: F;
  /** The imaginary part. */
  readonly im: F;
}

/** What `from` of `./complex` converts: a real value, complex text, or any object with the two parts. */
export type ComplexLike = FloatLike | ComplexOf<FloatLike>;

type Unary<F> = (z: ComplexOf<F>) => ComplexOf<F>;
type Binary<F> = (z: ComplexOf<F>, w: ComplexOf<F>) => ComplexOf<F>;

/**
 * The `./complex` entry of any precision, for code that is generic over precision. Call it; do not implement it, since
 * it gains members.
 *
 * @example
 * function step<F>({ mulAdd }: ComplexApi<F>, z: ComplexOf<F>, c: ComplexOf<F>): ComplexOf<F> {
 *   return mulAdd(z, z, c);
 * }
 */
export interface ComplexApi<F> {
  readonly ZERO: ComplexOf<F>;
  readonly ONE: ComplexOf<F>;
  readonly I: ComplexOf<F>;
  readonly complex: (re: FloatLike | F, im: FloatLike | F) => ComplexOf<F>;
  readonly from: (value: FloatLike | F | ComplexOf<FloatLike | F>) => ComplexOf<F>;
  readonly fromPolar: (r: FloatLike | F, angle: FloatLike | F) => ComplexOf<F>;

  readonly parse: (text: string) => ComplexOf<F>;
  readonly tryParse: (text: string) => Result<ComplexOf<F>>;
  readonly toString: (z: ComplexOf<F>) => string;

  readonly add: Binary<F>;
  readonly sub: Binary<F>;
  readonly mul: Binary<F>;
  readonly div: Binary<F>;
  readonly neg: Unary<F>;
  readonly conj: Unary<F>;
  readonly recip: Unary<F>;
  readonly square: Unary<F>;
  readonly mulAdd: (z: ComplexOf<F>, w: ComplexOf<F>, addend: ComplexOf<F>) => ComplexOf<F>;
  readonly proj: Unary<F>;
  readonly scale: (z: ComplexOf<F>, x: F) => ComplexOf<F>;

  readonly sqrt: Unary<F>;
  readonly exp: Unary<F>;
  readonly ln: Unary<F>;
  readonly log10: Unary<F>;
  readonly pow: Binary<F>;
  readonly powi: (z: ComplexOf<F>, n: number) => ComplexOf<F>;
  readonly sin: Unary<F>;
  readonly cos: Unary<F>;
  readonly tan: Unary<F>;
  readonly sinh: Unary<F>;
  readonly cosh: Unary<F>;
  readonly tanh: Unary<F>;
  readonly asin: Unary<F>;
  readonly acos: Unary<F>;
  readonly atan: Unary<F>;
  readonly asinh: Unary<F>;
  readonly acosh: Unary<F>;
  readonly atanh: Unary<F>;

  readonly abs: (z: ComplexOf<F>) => F;
  readonly arg: (z: ComplexOf<F>) => F;
  readonly squaredAbs: (z: ComplexOf<F>) => F;

  readonly eq: (z: ComplexOf<F>, w: ComplexOf<F>) => boolean;
  readonly ne: (z: ComplexOf<F>, w: ComplexOf<F>) => boolean;
  readonly isZero: (z: ComplexOf<F>) => boolean;
  readonly isFinite: (z: ComplexOf<F>) => boolean;
  readonly isInfinite: (z: ComplexOf<F>) => boolean;
  readonly isNaN: (z: ComplexOf<F>) => boolean;

  readonly calc: (
    strings: TemplateStringsArray,
    ...values: (FloatLike | F | ComplexOf<FloatLike | F>)[]
  ) => ComplexOf<F>;
  readonly formula: FormulaMaker<ComplexOf<F>>;
  readonly tryFormula: FormulaTrier<ComplexOf<F>>;
}
