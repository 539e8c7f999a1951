// Each operation takes bit patterns as 64-bit limbs, the least significant first, and stores little-endian bytes.
export { add } from "./add";
export { div } from "./div";
export { SIGN } from "./format";
export { mul } from "./mul";
export { mulAdd } from "./mul-add";
export { squareRoot } from "./sqrt";
