/**
 * Constrained values, such as `Positive` and `Normalized`. Check once at the boundary, and then compute with no NaN, no
 * infinity and no -0: the compiler checks each operand, and infers the tightest type of each result.
 *
 * @module
 */
export { FloatError, range, unwrap } from "@binade/constraints";
export type {
  Bounds,
  BuiltInConstraint,
  Constraint,
  FiniteRegion,
  In,
  Infer,
  Named,
  Region,
  StrictApi,
  StrictConstraint,
} from "@binade/constraints";
// The parts of the signatures, for the declaration files that spell one out.
export type {
  Admitted,
  Bound,
  CheckedOperand,
  Definition,
  Labelled,
  Operand,
  Power,
  PowerOf,
  RegionsWithin,
  ResultRegions,
  StandardSchema,
  TryOperand,
} from "@binade/constraints";
export type * from "../shared/common-types.js";
export * from "./built-in.js";
export * from "./constants.js";
export { constrain } from "./constrain.js";
export * from "./operations.js";
