import { ALGEBRAIC } from "./algebraic.js";
import type { Stages } from "./common.js";
import { EXPONENTIAL } from "./exponential.js";
import { INVERSE_TRIGONOMETRIC } from "./inverse-trigonometric.js";
import { LOGARITHM } from "./logarithm.js";
import { TRIGONOMETRIC } from "./trigonometric.js";

/** The stages of each math function of f64 that has any. */
export const STAGES: Stages = {
  ...EXPONENTIAL,
  ...LOGARITHM,
  ...TRIGONOMETRIC,
  ...INVERSE_TRIGONOMETRIC,
  ...ALGEBRAIC,
};
