import type { FiniteRegion } from "./regions.js";

const NAMES: Partial<Record<FiniteRegion, string>> = {
  "<-1": "MIN",
  "-1": "NEG_ONE",
  "0": "ZERO",
  "(0,1)": `EPSILON MIN_POSITIVE MIN_POSITIVE_SUBNORMAL
    FRAC_1_SQRT_2 FRAC_PI_4 FRAC_PI_6 FRAC_PI_8 FRAC_1_PI FRAC_2_PI LN_2 LOG10_E LOG10_2`,
  "1": "ONE",
  ">1": `TWO MAX MAX_SAFE_INTEGER
    PI TAU E SQRT_2 FRAC_PI_2 FRAC_PI_3 FRAC_2_SQRT_PI LN_10 LOG2_E LOG2_10`,
};

/** The constants of `./strict`, and the region in which each lies in every format. -0 is not among them. */
export const CONSTANTS = Object.entries(NAMES).flatMap(([region, names]) =>
  names.split(/\s+/).map((name) => ({ name, region })),
);
