import type { Constraint } from "@binade/constraints";
import { type Definition, wrongType } from "@binade/constraints/internal";
import * as backend from "../shared/backend/index.js";
import type { Float } from "../shared/float.js";
import { type Extent, extentOf } from "./extent.js";

// V8 folds a module's own constants into optimised code, but loads an import at every call.
const abs = backend.abs;
const le = backend.le;

/** A constraint from `./strict`, or one from `@binade/constraints`. */
export type AnyConstraint = Pick<Constraint, "name" | "~definition">;

/** What `constraint` holds. It throws for anything that is no constraint. */
export function definitionOf(operation: string, constraint: AnyConstraint): Definition {
  const definition = constraint?.["~definition"];
  if (definition === undefined) throw wrongType(operation, "a constraint, such as Positive or a range", constraint);
  return definition;
}

/** The test of whether a Float lies in an extent. */
export function testOf({ low, high, least }: Extent): (x: Float) => boolean {
  return (x) => le(low, x) && le(x, high) && le(least, abs(x));
}

/** The test of whether a Float meets `constraint`, with the bounds rounded to this format. */
export function membershipTest(constraint: AnyConstraint, operation = "firstViolation"): (x: Float) => boolean {
  return testOf(extentOf(definitionOf(operation, constraint)));
}
