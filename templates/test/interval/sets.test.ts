// Against plain sets: an interval between small integers holds the halves between them.
import { allPairs } from "@binade/oracle/compare";
import { expect, test } from "vitest";
import { f, iv, show, shown, SHOWN_EMPTY } from "./subject.js";

const ENDS = [-Infinity, -1, 0, 1, Infinity];
const POINTS = [-2, -1.5, -1, -0.5, 0, 0.5, 1, 1.5, 2];

const RANGES = allPairs(ENDS).filter(([lo, hi]) => lo <= hi && lo < Infinity && hi > -Infinity);
const SETS = [
  { x: iv.EMPTY, points: [], inner: [] },
  ...RANGES.map(([lo, hi]) => ({
    x: iv.between(lo, hi),
    points: POINTS.filter((point) => lo <= point && point <= hi),
    inner: POINTS.filter((point) => lo < point && point < hi),
  })),
];

const pointsOf = (x) => POINTS.filter((point) => iv.contains(x, point));

test("the tests of one interval", () => {
  for (const { x, points } of SETS) {
    expect(pointsOf(x)).toEqual(points);
    expect([iv.isEmpty(x), iv.isSingleton(x), iv.isEntire(x)]).toEqual(
      [0, 1, 9].map((count) => points.length === count),
    );
    expect(iv.isBounded(x)).toBe(points.every((point) => Math.abs(point) < 2));
    expect([NaN, Infinity, "-inf"].some((value) => iv.contains(x, value))).toBe(false);
  }
});

test("the relations, the hull and the intersection", () => {
  for (const [a, b] of allPairs(SETS)) {
    const common = a.points.filter((point) => b.points.includes(point));
    const all = [...a.points, ...b.points];
    const relations = {
      isSubset: common.length === a.points.length,
      isInterior: a.points.every((point) => b.inner.includes(point)),
      isDisjoint: common.length === 0,
      isEqual: a === b,
      certainlyLt: Math.max(...a.points) < Math.min(...b.points),
      certainlyLe: Math.max(...a.points) <= Math.min(...b.points),
    };
    expect(Object.fromEntries(Object.keys(relations).map((name) => [name, iv[name](a.x, b.x)]))).toEqual(relations);

    const [hull, intersection] = [iv.hull(a.x, b.x), iv.intersection(a.x, b.x)];
    expect(pointsOf(hull)).toEqual(POINTS.filter((point) => Math.min(...all) <= point && point <= Math.max(...all)));
    expect(pointsOf(intersection)).toEqual(common);
    expect([hull.decoration, intersection.decoration]).toEqual(["trv", "trv"]);
  }
});

test("contains does not round", () => {
  const { lo, hi } = iv.from("0.1");
  expect([iv.from(lo), iv.from(hi), iv.between(lo, hi)].map((x) => iv.contains(x, "0.1"))).toEqual([
    false,
    false,
    true,
  ]);
  expect([f.MAX, Infinity].map((end) => iv.contains(iv.between(0, end), "1e99999"))).toEqual([false, true]);
});

test("bisect cuts at the middle, and keeps the decoration", () => {
  expect(iv.bisect(iv.parse("[1, 2]_def")).map(show)).toEqual([shown(1, 1.5, "def"), shown(1.5, 2, "def")]);
  expect(iv.bisect(iv.ENTIRE).map(show)).toEqual([shown(-Infinity, 0, "dac"), shown(0, Infinity, "dac")]);
  expect(iv.bisect(iv.EMPTY).map(show)).toEqual([SHOWN_EMPTY, SHOWN_EMPTY]);
});

test.each([
  ["[-3, 2]", iv.between(-3, 2), [-0.5, 5, 2.5, 3, 0]],
  ["[-3, -3]", iv.from(-3), [-3, 0, 0, 3, 3]],
  ["[0, 0]", iv.ZERO, [0, 0, 0, 0, 0]],
  ["[MIN, MAX]", iv.between(f.MIN, f.MAX), [0, Infinity, f.MAX, f.MAX, 0]],
  ["[-least, 0]", iv.between(f.neg(f.MIN_POSITIVE_SUBNORMAL), 0), [0, ...Array(3).fill(f.MIN_POSITIVE_SUBNORMAL), 0]],
  ["[-tiny, 2]", iv.between(f.neg(f.MIN_POSITIVE), 2), [1, f.nextUp(f.TWO), f.nextUp(f.ONE), 2, 0]],
  ["[1,]", iv.between(1, Infinity), [f.MAX, Infinity, Infinity, Infinity, 1]],
  ["[,1]", iv.between(-Infinity, 1), [f.MIN, Infinity, Infinity, Infinity, 0]],
  ["[entire]", iv.ENTIRE, [0, Infinity, Infinity, Infinity, 0]],
  ["[empty]", iv.EMPTY, Array(5).fill(NaN)],
])("mid, width, radius, mag and mig of %s", (_, x, expected) => {
  const numbers = [iv.mid, iv.width, iv.radius, iv.mag, iv.mig].map((of) => of(x));
  expect(numbers.map(f.toHex)).toEqual(expected.map((value) => f.toHex(f.from(value))));
});

test("digits counts from 0 to DIGITS", () => {
  const texts = [
    "[100, 101]",
    "[-101, -100]",
    "[99, 100]",
    "[10, 11]",
    "[9, 10]",
    "[0, 1]",
    "[1,]",
    "[empty]",
    "1",
    "0",
  ];
  expect(texts.map(iv.parse).map(iv.digits)).toEqual([2, 2, 1, 1, 0, 0, 0, 0, f.DIGITS, f.DIGITS]);
});
