export type { Exact, Repr, Rounding } from "@binade/constraints";
export * from "./math/public.js";
