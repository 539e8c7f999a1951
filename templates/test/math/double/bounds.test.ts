import { test } from "vitest";
import { FAST_NAMES } from "../fast-names.js";
import { expectBoundsToHold } from "./measure.js";

test.each(FAST_NAMES)("before rounding, %s errs by less than its bound", (name) => expectBoundsToHold(name, 1500));
