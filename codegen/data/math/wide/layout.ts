import { helpers } from "../../../helpers.js";
import type { Precision } from "../../../precision.js";

/** How a ball's midpoint is cut into limbs. */
export interface Layout {
  readonly limbBits: number;
  readonly limbCount: number;
  /** The bits of all the limbs. */
  readonly width: number;
  /** The accuracy of most polynomials, in bits. With the errors around it, about 1 call in 2^22 stays undecided. */
  readonly accuracy: number;
  /** The accuracy of ln, in bits. `pow` and `gamma` multiply its error by up to 2^(exponentBits - 1). */
  readonly lnAccuracy: number;
  /** For each place k, the pairs of limbs i and j with i + j = k, whose products make up that column. */
  readonly columns: readonly (readonly { i: number; j: number }[])[];
}

/** The fewest limbs that hold ln's accuracy, with 3 bits to spare for rounding errors. */
export default function layout({ precision, exponentBits }: Precision): Layout {
  const lnAccuracy = precision + exponentBits + 19;
  const leastWidth = lnAccuracy + 3;
  // A signed 64-bit integer holds a column of 7 products of 30-bit limbs, or of 31 products of 29-bit limbs.
  const limbBits = leastWidth <= 7 * 30 ? 30 : 29;
  const limbCount = Math.ceil(leastWidth / limbBits);

  const limbs = helpers.range(0, limbCount);
  const columns = helpers
    .range(0, limbCount + 1)
    .map((place) => limbs.map((i) => ({ i, j: place - i })).filter(({ j }) => limbs.includes(j)));
  return { limbBits, limbCount, width: limbBits * limbCount, accuracy: precision + 26, lnAccuracy, columns };
}
