import { times } from "@binade/oracle/compare";
import { expect, test } from "vitest";
import { Draws } from "./draws.js";
import { encloses, f, failureOf, iv, show, shown, SHOWN_EMPTY, tightest } from "./subject.js";

test.each([
  [" [ 0.1 , 0x1.8p1 ] ", "0.1", "3"],
  ["[0.1]", "0.1", "0.1"],
  ["[−1/10, 12/4]", "-0.1", "3"],
  ["[1,]", "1", "inf"],
  ["[,1_000]", "-inf", "1000"],
  ["[,]", "-inf", "inf"],
  ["[ Entire ]", "-inf", "inf"],
  ["[1, 1e99999]_com", "1", "1e99999"],
  ["0x1_dac", "0x1dac", "0x1dac"],
  ["3.56?1", "3.55", "3.57"],
  ["3.56?", "3.555", "3.565"],
  ["-10?u", "-10", "-9.5"],
  ["3.560?12D", "3.548", "3.56"],
  ["3.56?1e2", "355", "357"],
  ["0.0??u", "0", "inf"],
  ["1.5 ± 0.1", "1.4", "1.6"],
  ["1.1+/-0.1", "1", "1.2"],
  ["0.3 ± 3e-1", "0", "0.6"],
  ["0 ± 0", "0", "0"],
  ["0x1p-1 ± 0.1", "0.4", "0.6"],
  ["1 ± inf", "-inf", "inf"],
  ["1 ± 1e-999999999", `0.${"9".repeat(99)}`, `1.${"0".repeat(99)}1`],
  ["1e-999999999 ± 1", `-0.${"9".repeat(99)}`, `1.${"0".repeat(99)}1`],
  ["1e999999999 ± 1e999999999", "0", "1e99999"],
  ["1e-999999999 ± 2e-999999999", "-1e-99999", "1e-99999"],
])("parse reads %s", (text, lo, hi) => {
  expect(show(iv.parse(text))).toBe(tightest(lo, hi));
});

test("parse reads decorations, and the empty interval", () => {
  expect(["[1, 2]_DEF", "1.5?5_dac", "1.5 ± 0.5_trv", "1_def"].map(iv.parse).map(show)).toEqual([
    ...["def", "dac", "trv"].map((decoration) => shown(1, 2, decoration)),
    shown(1, 1, "def"),
  ]);
  expect(["[]", "[ empty ]", "[EMPTY]_trv"].map(iv.parse).map(show)).toEqual(times(3, () => SHOWN_EMPTY));
});

test.each([
  [
    "Syntax",
    "|[|[1, 2|1, 2|[1, 2, 3]|[1 2]|(1, 2)|[1, 2]_ill|[1, 2] x|[[1]]|[1/0]|[1.5/2]|1 ±|± 1|1 ± 2 ± 3|1?x|1e2?1|_com",
  ],
  ["NaN", "nan|[nai]|[1, nan]|nan ± 1|1 ± nan"],
  ["OutOfRange", "inf|[inf]|[inf,]|[,-inf]|[2, 1]|[1/3, 0.3333333333333333333]|1 ± -1|inf ± 1|[1,]_com|[empty]_def"],
])("these are %s: %s", (kind, texts) => {
  for (const text of texts.split("|")) {
    const message = expect.stringContaining(`tryParse: ${JSON.stringify(text)} is not an interval: `);
    expect(iv.tryParse(text)).toEqual({ ok: false, error: { kind, value: text, message } });
    expect(failureOf(() => iv.parse(text))).toBe(kind);
  }
});

test("long text is a Limit, and what is no text a TypeError", () => {
  const texts = [
    `[${" ".repeat(1e6)}]`,
    `${"1".repeat(10_001)}?1`,
    "0x1p999999999 ± 1",
    "2e99999999999999999 ± 1e999999999999999999",
  ];
  expect(texts.map((text) => iv.tryParse(text).error.kind)).toEqual(texts.map(() => "Limit"));
  expect(failureOf(() => iv.tryParse(1))).toBe("TypeError");
});

test("toString shows exact bounds as they are, and only a weakened decoration", () => {
  const texts = ["[-0.5, 1024]", "[0, Infinity]", "[1, 1]_dac", "[-Infinity, 2]_def", "[entire]", "[empty]"];
  expect(texts.map(iv.parse).map(iv.toString)).toEqual(texts);
});

test("toHex reads back as it was, and toString within a step", () => {
  const draws = new Draws("cbrt", "text");
  for (const bounds of times(60, () => draws.interval())) {
    const x = { ...bounds, decoration: draws.random.pick([bounds.decoration, "def", "trv"]) };
    expect(show(iv.parse(iv.toHex(x)))).toBe(show(x));

    const text = iv.toString(x);
    const read = iv.parse(text);
    expect(encloses(read, x) && encloses({ lo: f.nextDown(x.lo), hi: f.nextUp(x.hi) }, read), text).toBe(true);
  }
});
