import { MATH_NAMES } from "@binade/oracle/math";
import { test } from "vitest";
import { expectBoundsToHold } from "./measure.js";

test.each(MATH_NAMES)("before rounding, %s errs by less than its bound", (name) => expectBoundsToHold(name, 1500));
