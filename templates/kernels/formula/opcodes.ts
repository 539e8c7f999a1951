// The instructions. A family leaves those that it lacks out of its machine's exports.

/** Returns to the caller: the routine has ended, or needs a function that the machine lacks. */
export const stop = 0;
/** Jumps ahead if the condition `a` holds in no lane. */
export const skip = 1;
/** `a ? b : c`. */
export const choose = 2;
/** From the stored form of the elements to lanes, and back. Each makes any NaN the one NaN. */
export const decode = 3;
export const encode = 4;
/** `a * b`, where `b` is a positive and normal power of two. */
export const scale = 5;

// The functions of the same names.
export const add = 6;
export const sub = 7;
export const mul = 8;
export const div = 9;
export const sqrt = 10;
export const mulAdd = 11;
export const abs = 12;
export const neg = 13;
export const eq = 14;
export const lt = 15;
export const le = 16;
