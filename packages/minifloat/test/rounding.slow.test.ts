import { test } from "vitest";
import { expectMidpoints } from "./midpoints.js";
import { defined, LARGE } from "./reference.js";

test.each(LARGE)("$name rounds as exact does, around every value and midpoint", (row) => expectMidpoints(row, 1));

test.each([1, 2, 3, 4, 5, 6, 7, 8])(
  "so does each kind of format with %i exponent bits, at both ends of a single's range",
  (exponentBits) => {
    for (let fractionBits = Math.max(3 - exponentBits, 0); exponentBits + fractionBits < 16; fractionBits++) {
      for (const specials of ["ieee", "fn", "fnuz", "none"] as const) {
        if (specials === "ieee" && fractionBits === 0) continue;
        for (const bias of [2 ** exponentBits - 128, 150 - fractionBits]) {
          expectMidpoints(
            defined(exponentBits, fractionBits, bias, specials),
            (2 ** Math.max(exponentBits + fractionBits - 7, 0)) | 1,
          );
        }
      }
    }
  },
);
