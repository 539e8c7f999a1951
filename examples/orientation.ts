// Whether the path through three points turns left or right, proved. It goes up in precision only when it must.
// Usage: npx tsx examples/orientation.ts [AX AY BX BY CX CY]
//
// The turn is the sign of a determinant. For points that are nearly on one line, doubles give the wrong sign, and a convex
// hull or a triangulation that relies on it falls apart. An interval that does not hold 0 proves the sign.
import type { IntervalApi } from "@binade/constraints";
import * as f128 from "@binade/f128/interval";
import * as f256 from "@binade/f256/interval";
import * as f64 from "@binade/f64/interval";

type Turn = "left" | "right" | "straight";

/** The x and y of three points. A string counts as the decimal that it spells. */
type Coordinates = readonly (number | string)[];

/** The test in one precision. It gives `undefined` where that cannot tell. */
function testIn<F>(iv: IntervalApi<F>): (coordinates: Coordinates) => Turn | undefined {
  const determinant = iv.formula(["ax", "ay", "bx", "by", "cx", "cy"], "(bx - ax) * (cy - ay) - (by - ay) * (cx - ax)");
  return (coordinates) => {
    const [ax, ay, bx, by, cx, cy] = coordinates.map((each) => iv.from(each));
    const area = determinant(ax, ay, bx, by, cx, cy);
    if (iv.certainlyLt(iv.ZERO, area)) return "left";
    if (iv.certainlyLt(area, iv.ZERO)) return "right";
    return iv.isEqual(area, iv.ZERO) ? "straight" : undefined;
  };
}

const TESTS = Object.entries({ f64: testIn(f64), f128: testIn(f128), f256: testIn(f256) });

function provedTurn(coordinates: Coordinates): string {
  for (const [name, test] of TESTS) {
    const turn = test(coordinates);
    if (turn !== undefined) return `${turn}, proved in ${name}`;
  }
  return "straight, or too nearly so for f256";
}

function turnByDoubles(coordinates: Coordinates): Turn {
  const [ax, ay, bx, by, cx, cy] = coordinates.map(Number);
  const area = (bx - ax) * (cy - ay) - (by - ay) * (cx - ax);
  if (area === 0) return "straight";
  return area > 0 ? "left" : "right";
}

const STEP = Number.EPSILON / 2;
const SAMPLES: Coordinates[] = [
  [0, 0, 12, 12, 24, 25],
  [0.5, 0.5, 12, 12, 24, 24],
  [0.5 + 41 * STEP, 0.5 + 48 * STEP, 12, 12, 24, 24],
  [1e-45, 0, 12, 12, 24, 24],
];

const given = process.argv.slice(2);
if (given.length !== 0 && given.length !== 6) throw new Error("Give six coordinates: AX AY BX BY CX CY");
for (const coordinates of given.length > 0 ? [given] : SAMPLES) {
  console.log(`${coordinates.join(" ")}: ${provedTurn(coordinates)}; doubles say ${turnByDoubles(coordinates)}`);
}
