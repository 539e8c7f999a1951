import type { Constraint } from "@binade/constraints";
import { type Definition, wrongType } from "@binade/constraints/internal";
import { isInteger } from "../main/classify.js";
import type { Float } from "../shared/float.js";
import { extentOf, testOf } from "./extent.js";

/** A constraint from `./strict`, or one from `@binade/constraints`. */
export type AnyConstraint = Pick<Constraint, "name" | "~definition">;

/** What `constraint` holds. It throws for anything that is no constraint. */
export function definitionOf(operation: string, constraint: AnyConstraint): Definition {
  const definition = constraint?.["~definition"];
  if (definition === undefined) throw wrongType(operation, "a constraint, such as Positive or a range", constraint);
  return definition;
}

/** The test of whether a Float meets `constraint`, with the bounds rounded to this format. */
export function membershipTest(constraint: AnyConstraint, operation = "firstViolation"): (x: Float) => boolean {
  const definition = definitionOf(operation, constraint);
  const isInside = testOf(extentOf(definition));
  return definition.bounds?.integer ? (x) => isInside(x) && isInteger(x) : isInside;
}
