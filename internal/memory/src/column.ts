/** Elements of `size` bytes, one after another. */
export interface Column {
  readonly bytes: Uint8Array;
  readonly size: number;
  /** Its one element stands for every element. */
  readonly repeats?: boolean;
}

/** The number of elements. */
export function lengthOf({ bytes, size }: Column): number {
  return bytes.length / size;
}

/** The first of `columns` that is a whole array, and so has the length of the result. */
export function leading(columns: readonly Column[]): Column {
  let index = 0;
  while (columns[index].repeats) index++;
  return columns[index];
}

/** Gives every element in the first `length` of `bytes` the value in `element`. */
export function repeat(bytes: Uint8Array, element: Uint8Array, length: number = bytes.length): void {
  if (length > 0) bytes.set(element);
  for (let filled = element.length; filled < length; filled *= 2) {
    bytes.copyWithin(filled, 0, Math.min(filled, length - filled));
  }
}
