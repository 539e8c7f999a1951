import { test } from "vitest";
import { checkSystem } from "./check.js";
import { samples } from "./samples.js";

const { kinds, sides } = samples("sweep");

test.each(Object.keys(kinds))("matrices that are %s, of many sizes", (kind) => {
  for (const size of [1, 2, 2, 3, 3, 4, 5, 6, 9, 12, 17, 20]) {
    const a = kinds[kind](size);
    checkSystem(`size ${size}`, a, sides(a));
  }
});
