import type { Result } from "../result.js";
import type { FloatLike } from "../values.js";
import type { FloatArrayOf } from "./array.js";

declare const isFormula: unique symbol;

/** A formula with one result, of the precision whose `Float` is `F`. Unlike any other function, `apply` takes it. */
export interface FormulaOf<F, Operands extends readonly unknown[] = F[]> {
  (...operands: Operands): F;
  readonly [isFormula]: true;
}

/** The type of `formula`. */
export interface FormulaMaker<F> {
  /**
   * The function of `parameters` that `text` spells.
   * @example formula(["x", "y"], "sqrt(x^2 + y^2)")(from(3), from(4)); // 5
   */
  <const Names extends readonly string[]>(
    parameters: Names,
    text: string,
  ): FormulaOf<F, { -readonly [Index in keyof Names]: F }>;

  /**
   * A function of `parameters` that gives a value for each entry. A later entry may use an earlier one.
   * @example formula(["r"], { area: "PI * r^2", volume: "4/3 * area * r" })(ONE).volume; // about 4.19
   */
  <const Names extends readonly string[], Entries extends object & Record<keyof Entries, string>>(
    parameters: Names,
    entries: Entries,
  ): (...operands: { -readonly [Index in keyof Names]: F }) => { -readonly [Key in keyof Entries]: F };
}

/** The type of `tryFormula`. */
export interface FormulaTrier<F> {
  /**
   * The function of `parameters` that `text` spells, or the reason why there is none.
   * @example tryFormula(["x"], "2x"); // { ok: false, error: { kind: "Syntax", position: 0, … } }
   */
  <const Names extends readonly string[]>(
    parameters: Names,
    text: string,
  ): Result<FormulaOf<F, { -readonly [Index in keyof Names]: F }>>;

  /**
   * A function of `parameters` that gives a value for each entry, or the reason why there is none.
   * @example tryFormula(["x"], { x: "1" }).ok; // false
   */
  <const Names extends readonly string[], Entries extends object & Record<keyof Entries, string>>(
    parameters: Names,
    entries: Entries,
  ): Result<(...operands: { -readonly [Index in keyof Names]: F }) => { -readonly [Key in keyof Entries]: F }>;
}

/**
 * The `./formula` entry of any precision, for code that is generic over precision. Call it; do not implement it, since
 * it gains members.
 *
 * @example
 * function energy<F>({ calc }: FormulaApi<F>, mass: F, speed: F): F {
 *   return calc`${mass} * ${speed}^2 / 2`;
 * }
 */
export interface FormulaApi<F> {
  readonly calc: (strings: TemplateStringsArray, ...values: (FloatLike | F)[]) => F;
  readonly formula: FormulaMaker<F>;
  readonly tryFormula: FormulaTrier<F>;
  readonly apply: <Operands extends readonly unknown[]>(
    f: FormulaOf<F, Operands>,
    operands: NoInfer<{ readonly [Index in keyof Operands]: FloatArrayOf<F> | F }>,
    out?: FloatArrayOf<F>,
  ) => FloatArrayOf<F>;
}
