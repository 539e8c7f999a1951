// Every intermediate value gets a place of its own, and all are forgotten when the next call starts.

/** The longest call, Γ's recurrence at 256 bits, makes under 200 balls of 52 bytes. */
const ARENA: usize = memory.data(32768, 8);

let next: usize = ARENA;

/** Room for `size` bytes. @inline */
export function allocate(size: usize): usize {
  const start = next;
  next = start + size;
  return start;
}

/** Frees all that was allocated. @inline */
export function freeAll(): void {
  next = ARENA;
}

/** Word `index` of an array of 32-bit integers. @inline */
export function wordAt(words: usize, index: i32): i64 {
  return i64(load<i32>(words + 4 * index));
}

/** Stores the low 32 bits of `value` in an array of 32-bit integers. @inline */
export function setWord(words: usize, index: i32, value: i64): void {
  store<i32>(words + 4 * index, i32(value));
}
