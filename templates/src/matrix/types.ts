import type { MatrixOf, VectorOf } from "@binade/constraints";
import type { Float } from "../shared/float.js";

/**
 * Values of this precision in rows and columns. After `structuredClone` or `postMessage` it still works in the operations,
 * and `matrix` reads its JSON back with no loss.
 */
export type Matrix = MatrixOf<Float>;

/** Anything that `FloatArray.from` takes. Each value is rounded once into this precision. */
export type Vector = VectorOf<Float>;
