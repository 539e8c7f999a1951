// Every entry exports these. A user's declaration file can name a type only through an entry that the user imports.
export type {
  AnyFloat,
  Exact,
  Failure,
  FloatErrorKind,
  FloatLike,
  Repr,
  Result,
  Rounding,
  Rule,
} from "@binade/constraints";
export type { Float } from "./float.js";
