import { errors, table } from "../table.js";
import { CONSTRAINTS } from "./constraints.js";

export const CALLS = () => 20;

export const CASES = table({
  ...errors,
  FloatArray: {
    draw: (d) => [d.times(d.integer(1, 70), d.double), d.bytes(32 * d.integer(1, 5)), d.pick("le", "be")],
    use(FloatArray, doubles, bytes, order) {
      const converted = [Float64Array, Float32Array, Array].map((Source) => FloatArray.from(Source.from(doubles)));
      const read = FloatArray.fromBytes(bytes, order);
      const copy = read.slice();
      copy.subarray(-1).set(0, converted[0].get(0));
      return [converted, [...copy], read.toFloat32Array(), read.toFloat64Array(), new FloatArray(2)];
    },
  },
  "add sub mul div": (d) => d.pick(d.arrays(2), d.arrays(3), [...d.arrays(1), d.float()]),
  mulAdd: (d) => d.arrays(3),
  "sqrt abs neg sum mean exactSum min max argMin argMax sort": (d) => d.arrays(1),
  fromX87Bytes: (d) => [d.bytes(16 * d.integer(1, 5))],
  "dot exactDot": (d) => d.arrays(2),
  map: (d) => [...d.arrays(1), d.precision.main.recip],
  firstViolation: (d) => [...d.arrays(1), d.precision.strict[d.pick(...CONSTRAINTS.split(" "))]],
});
