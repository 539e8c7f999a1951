import { encode, encodeArray } from "@binade/minifloat";
import { expect } from "vitest";
import { around, differences, Reference, ROUNDINGS, type Row } from "./reference.js";

/** Compares scalars and arrays with the reference, around every `stride`th value and midpoint, with every option. */
export function expectMidpoints(row: Row, stride: number) {
  const reference = new Reference(row);
  for (const Kind of [Float32Array, Float64Array]) {
    const floats = around(reference.landmarks(stride), Kind).filter(reference.accepts);
    for (const options of ROUNDINGS.flatMap((rounding) => [false, true].map((saturate) => ({ rounding, saturate })))) {
      const wanted = floats.map((x) => reference.code(x, options.rounding, options.saturate));
      const scalars = floats.map((x) => encode(row.format, x, options));
      const context = `${row.name} from a ${Kind.name} with ${JSON.stringify(options)}`;
      expect(differences(scalars, wanted, floats), context).toEqual([]);
      expect(differences(encodeArray(row.format, floats, options), wanted, floats), context).toEqual([]);
    }
  }
}
