import type { IntervalMathApi } from "../generated/math.js";
import type { Result } from "../result.js";
import type { AnyFloat, FloatLike, Repr } from "../values.js";
import type { MathConstantName } from "./core.js";
import type { FormulaMaker, FormulaTrier } from "./formula.js";

/**
 * What is known of every step that led to an interval, on all numbers of that step's operands, as in IEEE 1788:
 *
 * - `"com"`: it was defined, continuous and bounded.
 * - `"dac"`: it was defined and continuous, but may be unbounded, or may jump at a bound of its operand.
 * - `"def"`: it was defined, but may jump.
 * - `"trv"`: nothing. It may have had no value for some numbers.
 */
export type Decoration = "com" | "dac" | "def" | "trv";

/** An interval of the precision whose `Float` is `F`: the real numbers from `lo` to `hi`. */
export interface IntervalOf<F> {
  /** The lower bound: -∞ if there is none, and +∞ if the interval is empty. */
  readonly lo: F;
  /** The upper bound: +∞ if there is none, and -∞ if the interval is empty. */
  readonly hi: F;
  /** What is known of the steps that led to it. */
  readonly decoration: Decoration;
}

type ConstantName = "EMPTY" | "ENTIRE" | "ZERO" | "ONE" | "TWO" | "NEG_ONE" | MathConstantName;
type UnaryName = "neg" | "abs" | "recip" | "square" | "sqrt" | "floor" | "ceil" | "trunc" | "round" | "roundTiesEven";
type BinaryName = "add" | "sub" | "mul" | "div" | "min" | "max" | "hull" | "intersection";
type TestName = "isEmpty" | "isEntire" | "isSingleton" | "isBounded";
type RelationName = "isSubset" | "isInterior" | "isDisjoint" | "isEqual" | "certainlyLt" | "certainlyLe";
type NumberName = "mid" | "width" | "radius" | "mag" | "mig";

/**
 * The `./interval` entry of any precision, for code that is generic over precision. Call it; do not implement it, since
 * it gains members.
 *
 * @example
 * function isPositive<F>({ certainlyLt, ZERO }: IntervalApi<F>, x: IntervalOf<F>): boolean {
 *   return x.decoration !== "trv" && certainlyLt(ZERO, x);
 * }
 */
export interface IntervalApi<F>
  extends
    IntervalMathApi<IntervalOf<F>>,
    Readonly<Record<ConstantName, IntervalOf<F>>>,
    Readonly<Record<UnaryName, (x: IntervalOf<F>) => IntervalOf<F>>>,
    Readonly<Record<BinaryName, (a: IntervalOf<F>, b: IntervalOf<F>) => IntervalOf<F>>>,
    Readonly<Record<TestName, (x: IntervalOf<F>) => boolean>>,
    Readonly<Record<RelationName, (a: IntervalOf<F>, b: IntervalOf<F>) => boolean>>,
    Readonly<Record<NumberName, (x: IntervalOf<F>) => F>> {
  readonly from: (value: FloatLike | Repr<10> | F | IntervalOf<AnyFloat | F>) => IntervalOf<F>;
  readonly between: (lo: FloatLike | Repr<10> | F, hi: FloatLike | Repr<10> | F) => IntervalOf<F>;
  readonly parse: (text: string) => IntervalOf<F>;
  readonly tryParse: (text: string) => Result<IntervalOf<F>>;
  readonly toString: (x: IntervalOf<F>) => string;
  readonly toHex: (x: IntervalOf<F>) => string;
  readonly mulAdd: (a: IntervalOf<F>, b: IntervalOf<F>, c: IntervalOf<F>) => IntervalOf<F>;
  readonly bisect: (x: IntervalOf<F>) => [IntervalOf<F>, IntervalOf<F>];
  readonly contains: (x: IntervalOf<F>, value: FloatLike | Repr<10> | F) => boolean;
  readonly digits: (x: IntervalOf<F>) => number;
  readonly calc: (
    strings: TemplateStringsArray,
    ...values: (FloatLike | F | IntervalOf<AnyFloat | F>)[]
  ) => IntervalOf<F>;
  readonly formula: FormulaMaker<IntervalOf<F>>;
  readonly tryFormula: FormulaTrier<IntervalOf<F>>;
}
