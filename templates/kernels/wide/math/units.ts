import { Ball } from "./core/ball";
import { NOT_A_NUMBER } from "./tables/constants";

/** A result times the factor of another unit. Unlike the bare product, it keeps NaN. @inline */
export function converted(y: Ball, factor: Ball): Ball {
  return y === NOT_A_NUMBER ? y : y * factor;
}
