/**
 * Matrix products, linear systems and fits, whose answers are exact and then rounded once. They are exact for the values
 * as they are stored, however badly the matrix is conditioned.
 *
 * @module
 */
export type { FloatArrayOf, MatrixApi, MatrixJson, MatrixOf, VectorOf } from "@binade/constraints";
export type { FloatArray } from "../array/float-array.js";
export type * from "../shared/common-types.js";
export * from "./elements.js";
export * from "./make.js";
export * from "./mul.js";
export * from "./systems.js";
export type * from "./types.js";
