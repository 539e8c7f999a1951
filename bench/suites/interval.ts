// `./interval` beside interval-arithmetic in f64, and beside our own scalar calls in every precision.
import type { IntervalApi, IntervalOf } from "@binade/constraints";
import * as peer from "interval-arithmetic";
import { compare, loop } from "../harness.js";
import { operands, PRECISIONS } from "../operands.js";

const NAMES = ["add", "mul", "div", "sqrt", "exp", "sin"] as const;

/** The widths of the operands, as shares of their size. A wide operand often holds a turning point of `sin`. */
const WIDTHS = { narrow: 2 ** -20, wide: 0.25 };

for (const api of Object.values(PRECISIONS)) {
  const intervals: IntervalApi<unknown> = await import(`@binade/${api.NAME}/interval`);
  const [a, b] = ["a", "b"].map((seed) => operands(api, seed));

  for (const [kind, width] of Object.entries(WIDTHS)) {
    const around = (x: unknown): IntervalOf<unknown> =>
      intervals.between(x, api.nextUp(api.mulAdd(x, api.from(width), x)));
    const ours = { a: a.map(around), b: b.map(around) };

    for (const name of NAMES) {
      const call = api[name].length === 1 ? "run(a[i])" : "run(a[i], b[i])";
      const row = {
        name: `${api.NAME} interval ${name}, ${kind}`,
        ours: loop(call, { run: intervals[name], ...ours }),
      };
      if (api.NAME === "f64") {
        const [x, y] = [ours.a, ours.b].map((list) =>
          list.map(({ lo, hi }) => new peer.Interval(Number(lo), Number(hi))),
        );
        compare({
          ...row,
          peerName: "interval-arithmetic",
          peer: loop(call, { run: peer[name], a: x, b: y }),
          atMost: 0.25,
        });
      } else {
        const atMost = api.NAME === "f128" ? 3 : undefined;
        compare({ ...row, peerName: "ours, on a Float", peer: loop(call, { run: api[name], a, b }), atMost });
      }
    }
  }
}
