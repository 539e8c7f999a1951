// The examples of the math functions stand in the TSDoc of every package.
import * as f64 from "@binade/f64";
import { expect, test } from "vitest";
import { MATH } from "../codegen/catalogue/index.js";

test.each(MATH)("$example", ({ name, example }) => {
  const [, args, relation, claimed] = /\((.+)\) ([=≈]) (.+)/.exec(example);
  const result = f64[name](...JSON.parse(`[${args}]`));
  if (relation === "=") expect(result).toEqual(JSON.parse(claimed));
  else expect(result.toFixed(claimed.split(".")[1].length)).toBe(claimed);
});
