// Where the caller puts one chunk of each operand, and finds the result.

/** A multiple of every vector, so that a loop may run past the last element to the end of its vector. */
export const SLOT_BYTES: i32 = 16384;

/** The operands' slots lie one after another. */
export const A: usize = memory.data(4 * SLOT_BYTES, 16);
export const B: usize = A + SLOT_BYTES;
export const C: usize = B + SLOT_BYTES;
export const RESULT: usize = C + SLOT_BYTES;
