import { execFileSync } from "node:child_process";
import { expect, test } from "vitest";

test.each(["f32", "f128"])("in %s, calc lets go of templates that are gone", (name) => {
  const program = `
    import { calc } from "@binade/${name}/formula";

    const templateOf = (n) => Object.assign([n + " + 1"], { raw: [n + " + 1"] });
    const first = templateOf(0);
    calc(first);
    const later = Array.from({ length: 1000 }, (_, n) => {
      const template = templateOf(n);
      calc(template);
      return new WeakRef(template);
    });
    await new Promise((resolve) => setTimeout(resolve));
    gc();
    calc(first);
    console.log(later.filter((reference) => reference.deref()).length);
  `;
  const kept = execFileSync(process.execPath, ["--expose-gc", "--input-type=module", "--eval", program]);
  expect(Number(kept)).toBeLessThanOrEqual(257);
});

test("apply takes 131,072 parameters, and no more", async () => {
  const { ONE, TWO } = await import("@binade/f32");
  const { FloatArray } = await import("@binade/f32/array");
  const { apply, formula } = await import("@binade/f32/formula");
  const names = Array.from({ length: 131_072 }, (_, index) => `x${index}`);
  const operands = names.map(() => ONE);
  const f = formula(names, "x0 + 10 * x131071");

  expect(String(apply(f, operands.with(-1, FloatArray.from([1, 2]))))).toBe("11,21");
  expect(String(apply(f, operands.with(0, TWO), new FloatArray(2)))).toBe("12,12");
  expect(() => apply(formula([...names, "y"], "y"), [...operands, ONE], new FloatArray(1))).toThrow(
    expect.objectContaining({
      kind: "Limit",
      message: "apply: a formula is limited to 131,072 parameters, not 131073",
    }),
  );
});
