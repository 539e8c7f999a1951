// The grammar is shared, so the narrowest and the widest format stand for all.
import * as f16 from "@binade/f16";
import * as f256 from "@binade/f256";
import { Layout } from "@binade/oracle/layout";
import { Oracle } from "@binade/oracle/mpfr";
import { describe, expect, test } from "vitest";

const million = (start: string, filler: string, end = "") => start.padEnd(1_000_000 - end.length, filler) + end;

describe.each([f16, f256].map((float) => ({ float })))("$float.NAME", ({ float }) => {
  const oracle = new Oracle(Layout.of(float));

  test("reads a million characters", () => {
    for (const [text, short] of [
      [million("0.", "3"), `0.${"3".repeat(200)}`],
      [million("0.", "0", "1e999991"), "1"],
      [million("1e", "9"), "inf"],
      [million("0x0.", "f"), "1"],
      [million("", "0_", "01"), "1"],
    ]) {
      expect(float.toBits(float.parse(text))).toBe(oracle.parse(short));
    }
    const grouped = million("1", ",000", ".00e-749991");
    expect(float.toBits(float.parseWith(grouped, { group: "," }))).toBe(oracle.parse("1"));
  });

  test("refuses more, and keeps its messages short", () => {
    const tooLong = `${million("", "1")}1`;
    const errors = [tooLong, million("", "1", "x")].map((text) => float.tryParse(text).error);
    expect(errors.map(({ kind }) => kind)).toEqual(["Limit", "Syntax"]);
    for (const { message } of errors) expect(message.length).toBeLessThan(200);
    expect(() => float.parseWith(tooLong, {})).toThrow("longer than 1,000,000 characters");
  });
});
