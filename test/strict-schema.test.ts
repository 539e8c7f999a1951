import { createEnv } from "@t3-oss/env-core";
import { expect, test } from "vitest";
import { PRECISIONS } from "./strict/precisions.js";

test.each(PRECISIONS)(
  "a consumer of Standard Schema takes the constraints of $name as they are",
  ({ ieee, strict }) => {
    const Percent = strict.constrain(strict.range("Percent", { gte: 0, lte: 100 }));
    const read = (runtimeEnv: Record<string, string>) =>
      createEnv({
        server: { RATE: strict.Positive, LOAD: Percent },
        runtimeEnv,
        onValidationError(issues) {
          throw new Error(issues.map(({ path, message }) => `${path}: ${message}`).join("\n"));
        },
      });

    expect({ ...read({ RATE: "0.1", LOAD: "75" }) }).toEqual({ RATE: ieee.from("0.1"), LOAD: ieee.from(75) });
    expect(() => read({ RATE: "0.1", LOAD: "101" })).toThrow(/^LOAD: must be at most 100$/);
    expect(() => read({ LOAD: "75" })).toThrow(/^RATE: must be a number$/);
  },
);
