const scratch = new DataView(new ArrayBuffer(8));

export function fromBits(bits: bigint) {
  scratch.setBigUint64(0, bits);
  return scratch.getFloat64(0);
}

export function toBits(x: number) {
  scratch.setFloat64(0, x);
  return scratch.getBigUint64(0);
}
