// Stands in for a model's weights in the examples.

/** As many weights as the command line asks for, or a million. They are about normal, and the same on every run. */
export function makeWeights(): Float32Array {
  const count = Number(process.argv[2] ?? 1_000_000);
  if (!Number.isInteger(count) || count < 1) throw new RangeError("COUNT must be a positive integer");

  // Park and Miller's generator, and twelve draws for each weight.
  let state = 1;
  return new Float32Array(count).map(() => {
    let total = -6;
    for (let draw = 0; draw < 12; draw++) total += (state = (state * 48271) % 2147483647) / 2147483647;
    return 0.02 * total;
  });
}
