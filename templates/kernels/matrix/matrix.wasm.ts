// The sums of products of two tiles of doubles. src/matrix/doubles/product.ts has the same sums as a plain loop.

/** A tile has up to this many rows, each with up to `TILE_WIDTH` elements. */
const TILE_ROWS: i32 = 128;
const TILE_WIDTH: i32 = 256;
const ROW_BYTES: i32 = 8 * TILE_WIDTH;
const SUMS_ROW_BYTES: i32 = 8 * TILE_ROWS;

/** The left tile, the right one and the sums lie one after another. */
export const TILES: usize = memory.data(TILE_ROWS * (2 * ROW_BYTES + SUMS_ROW_BYTES), 16);
const RIGHT: usize = TILES + TILE_ROWS * ROW_BYTES;
const SUMS: usize = RIGHT + TILE_ROWS * ROW_BYTES;

/** @inline */
function mulAdd(a: v128, b: v128, sum: v128): v128 {
  return f64x2.add(sum, f64x2.mul(a, b));
}

/** Stores two sums. Each has its even terms in one lane, and its odd terms in the other. @inline */
function storeSums(address: usize, first: v128, second: v128): void {
  v128.store(address, f64x2.add(v128.shuffle<f64>(first, second, 0, 2), v128.shuffle<f64>(first, second, 1, 3)));
}

/** Four rows of the left tile by two of the right one: eight sums, which stay in registers. @inline */
function multiplyBlock(left: usize, right: usize, width: i32, sums: usize): void {
  const zero = f64x2.splat(0);
  let sum00 = zero;
  let sum01 = zero;
  let sum10 = zero;
  let sum11 = zero;
  let sum20 = zero;
  let sum21 = zero;
  let sum30 = zero;
  let sum31 = zero;
  const end = left + 8 * width;
  do {
    const right0 = v128.load(right);
    const right1 = v128.load(right, ROW_BYTES);
    const left0 = v128.load(left);
    sum00 = mulAdd(left0, right0, sum00);
    sum01 = mulAdd(left0, right1, sum01);
    const left1 = v128.load(left, ROW_BYTES);
    sum10 = mulAdd(left1, right0, sum10);
    sum11 = mulAdd(left1, right1, sum11);
    const left2 = v128.load(left, 2 * ROW_BYTES);
    sum20 = mulAdd(left2, right0, sum20);
    sum21 = mulAdd(left2, right1, sum21);
    const left3 = v128.load(left, 3 * ROW_BYTES);
    sum30 = mulAdd(left3, right0, sum30);
    sum31 = mulAdd(left3, right1, sum31);
    right += 16;
  } while ((left += 16) < end);
  storeSums(sums, sum00, sum01);
  storeSums(sums + SUMS_ROW_BYTES, sum10, sum11);
  storeSums(sums + 2 * SUMS_ROW_BYTES, sum20, sum21);
  storeSums(sums + 3 * SUMS_ROW_BYTES, sum30, sum31);
}

/** Multiplies each left row by each right row. An odd `width` is followed by a zero. Spare rows give spare sums. */
export function multiply(leftRows: i32, rightRows: i32, width: i32): void {
  for (let i = 0; i < leftRows; i += 4) {
    for (let j = 0; j < rightRows; j += 2) {
      multiplyBlock(TILES + i * ROW_BYTES, RIGHT + j * ROW_BYTES, width, SUMS + i * SUMS_ROW_BYTES + 8 * j);
    }
  }
}
