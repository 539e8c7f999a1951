const scratch = /* @__PURE__ */ new DataView(/* @__PURE__ */ new ArrayBuffer(8));

/** The engine may keep any sign and payload in a NaN, so its pattern is written out. */
const NAN = 0x7ff8_0000_0000_0000n;

/** Where the global is named on a path that has not run, V8 boxes the result of the other path too. */
const NOT_A_NUMBER = NaN;

/** The value that is stored at `offset`. */
export function read(view: DataView, offset: number, littleEndian: boolean): number {
  const x = view.getFloat64(offset, littleEndian);
  return x === x ? x : NOT_A_NUMBER;
}

/** Stores `x` at `offset`. */
export function write(view: DataView, offset: number, x: number, littleEndian: boolean): void {
  if (Number.isNaN(+x)) view.setBigUint64(offset, NAN, littleEndian);
  else view.setFloat64(offset, x, littleEndian);
}

/** The bit pattern of `x`. */
export function toBits(x: number): bigint {
  write(scratch, 0, x, true);
  return scratch.getBigUint64(0, true);
}

/** The value of a bit pattern. */
export function fromBits(bits: bigint): number {
  scratch.setBigUint64(0, bits, true);
  return read(scratch, 0, true);
}
