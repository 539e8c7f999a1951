import { type Constraint, FloatError, type StrictConstraint } from "@binade/constraints";
import { shorten } from "@binade/constraints/internal";
import { le } from "../shared/backend/index.js";
import type { Float } from "../shared/float.js";
import { NAME } from "../shared/format.js";
import { strictConstraint } from "./constraint.js";
import { extentOf } from "./extent.js";
import { integerJudge } from "./integers.js";
import { roundedJudge } from "./judge.js";
import { definitionOf } from "./membership.js";

/**
 * Makes a `range` serve this precision. Its bounds round as values do, but the regions of its type always hold, so
 * `gte: 1e-10` never lets 0 in. With `integer: true` nothing is rounded: a value that rounding would change fails.
 *
 * @throws {@link FloatError} `OutOfRange` if this format has no value inside.
 * @example
 * const Percent = constrain(range("Percent", { gte: 0, lte: 100 }));
 * type Percent = Infer<typeof Percent>;
 */
export function constrain<Brand>(constraint: Constraint<Brand>): StrictConstraint<Float, Float & Brand> {
  const definition = definitionOf("constrain", constraint);
  const extent = extentOf(definition);
  const judgeOf = definition.bounds?.integer ? integerJudge : roundedJudge;
  if (le(extent.low, extent.high)) return strictConstraint(definition, extent, judgeOf);
  const message = `constrain: no value of ${NAME} is ${shorten(definition.name)} (${definition.rule})`;
  throw new FloatError("OutOfRange", constraint, message);
}
