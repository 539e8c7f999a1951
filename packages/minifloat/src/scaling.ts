// What multiplies each element of a record.
import { factorOf, scaleRun, type TensorScale } from "./product.js";
import { scaleAt, type Scales } from "./scales.js";
import { forEachRun, type Tiling } from "./tiling.js";

/** All the scales of a record, checked. */
export interface Scaling {
  readonly tiling: Tiling;
  readonly scales: Scales;
  readonly tensor: TensorScale;
}

/** Runs of elements that share a factor, as the kernel reads them. Each begins where the last one ends. */
export interface Runs {
  readonly factors: Float64Array;
  readonly ends: Int32Array;
}

/** Scales the elements in `values` from `first` up to `last`. */
export function scaleInPlace(values: Float32Array, scaling: Scaling, first: number, last: number): void {
  const { tiling, scales, tensor } = scaling;
  forEachRun(tiling, first, last, (start, end, tile) => scaleRun(values, start, end, scaleAt(scales, tile), tensor));
}

/** Lists the runs of the elements from `first` up to `last`, counted from `first`. */
export function listRuns({ factors, ends }: Runs, scaling: Scaling, first: number, last: number): void {
  const { tiling, scales, tensor } = scaling;
  let run = 0;
  forEachRun(tiling, first, last, (_, end, tile) => {
    factors[run] = factorOf(scaleAt(scales, tile), tensor);
    ends[run++] = end - first;
  });
}
