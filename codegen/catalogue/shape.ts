// Where a function rises and falls. Whatever bounds a function over a range follows from this and from its domain.

/** How a function changes as an operand grows. */
export type Direction = "rising" | "falling";

/** What an angle is measured in. A whole turn is 2π radians, or 2 half turns. */
export type Unit = "radians" | "halfTurns";

/** Where a function jumps. The halves lie midway between the integers. */
export type Jumps = "integers" | "nonZeroIntegers" | "halves";

/** The graph of a function. It is continuous on its domain, but where its kind says otherwise. */
export type Shape =
  /** It goes one way. */
  | { readonly kind: "monotonic"; readonly direction: Direction }
  /** It rises in `jumps`, and is constant between them. */
  | { readonly kind: "steps"; readonly jumps: Jumps }
  /** It rises with the magnitude of each operand, whatever the sign. */
  | { readonly kind: "valley" }
  /** Its period is a whole turn. It is 1 at `peak` quarter turns, and -1 half a turn from there. */
  | { readonly kind: "wave"; readonly unit: Unit; readonly peak: 0 | 1 }
  /** Its period is half a turn. It rises from pole to pole, and those are at the odd quarter turns. */
  | { readonly kind: "tangent"; readonly unit: Unit }
  /**
   * It has poles at 0 and the negative integers, and the logarithm of its magnitude (its value, if it `isLogarithm`) is
   * convex between them and above 0. Its one turning point above 0 lies within `bottom`.
   */
  | { readonly kind: "gamma"; readonly bottom: readonly [number, number]; readonly isLogarithm: boolean }
  /**
   * A power of `x - centre`, by the integer `n` or, if it `isRoot`, by `1 / n`. Above the centre it rises if `n` is
   * positive. Below, it is odd or even as `n` is, and an even root has no value. The centre is a pole if `n` is negative.
   */
  | { readonly kind: "power"; readonly centre: number; readonly isRoot: boolean }
  /**
   * In each of two operands it goes in that operand's direction where the other is above its `centre`, and the opposite
   * way where the other is below. `flaw` names the points of the domain where it has no value, or jumps.
   */
  | {
      readonly kind: "saddle";
      readonly centre: readonly [number, number];
      readonly directions: readonly [Direction, Direction];
      readonly flaw: Flaw;
    }
  /** It is the function `of`, and also takes a base of 0 to the power 0, and a negative base to an integer. */
  | { readonly kind: "signedPower"; readonly of: string };

/**
 * - `"pole"`: no value where the second operand is at its centre.
 * - `"zeroBase"`: no value where the first is 0 and the second is not above 0.
 * - `"branchCut"`: no value at the centre. Where the second is below 0, it jumps as the first rises to 0.
 */
export type Flaw = "pole" | "zeroBase" | "branchCut";

export const RISING: Shape = { kind: "monotonic", direction: "rising" };
export const FALLING: Shape = { kind: "monotonic", direction: "falling" };
export const VALLEY: Shape = { kind: "valley" };
