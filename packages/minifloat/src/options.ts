import type { Rounding } from "@binade/constraints";
import { checkChoice, checkOptions, ROUNDINGS, wrongType } from "@binade/constraints/internal";

/** How a value becomes a code. */
export interface Options {
  /**
   * The default is `"nearestEven"`. `"stochastic"` draws once for each value, and goes away from zero if the draw is below
   * the fraction of a step that is cut off.
   */
  readonly rounding?: Rounding | "stochastic";
  /** Gives the draws of `"stochastic"`, from 0 up to 1. The default is `Math.random`. */
  readonly random?: () => number;
  /**
   * Overflow and ±∞ give the greatest value of their sign. By default they give ±∞; in a format that has none, NaN; and in
   * one that has neither, the greatest value.
   */
  readonly saturate?: boolean;
}

/** Options that are checked, with the defaults filled in. */
export type Settings = Required<Options>;

const NAMES = ["rounding", "random", "saturate"];
const CHOICES = [...ROUNDINGS, "stochastic"];
const DEFAULTS: Settings = { rounding: "nearestEven", random: () => Math.random(), saturate: false };

/** Throws unless `options` is absent or well formed. It may have one more option, `own`, which the caller checks. */
export function settingsOf(operation: string, options: Options | undefined, own?: string): Settings {
  if (options === undefined) return DEFAULTS;
  checkOptions(operation, options, own === undefined ? NAMES : [...NAMES, own]);
  const { rounding = DEFAULTS.rounding, random = DEFAULTS.random, saturate = DEFAULTS.saturate } = options;
  checkChoice(operation, "rounding", rounding, CHOICES);
  if (typeof random !== "function") throw wrongType(operation, "a function like Math.random for random", random);
  if (typeof saturate !== "boolean") throw wrongType(operation, "a boolean for saturate", saturate);
  return { rounding, random, saturate };
}
