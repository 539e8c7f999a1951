import { expect, test } from "vitest";
import { gamma } from "../../../lib/shared/math/double/balls/gamma.js";
import { FAST_NAMES } from "../fast-names.js";
import { expectBoundsToHold, shares } from "./measure.js";

test.each(FAST_NAMES)("before rounding, %s errs by less than its bound", (name) => expectBoundsToHold(name, 1500));

test("gamma keeps its bound on both sides of where two rows of its table meet", () => {
  for (let edge = 1 / 64; edge < 1; edge += 1 / 32) {
    for (const x of [edge * (1 - 2 ** -53), edge, edge * (1 + 2 ** -52), 15 + edge]) {
      expect(shares("gamma", [x], [gamma(x)])[0], `${x}`).toBeLessThan(1);
    }
  }
});
