// Runs each array operation that has a kernel on the operands from standard input, and prints digests of the results.
import { createHash } from "node:crypto";
import { readFileSync } from "node:fs";

const results = { hasWebAssembly: typeof WebAssembly === "object" };

for (const { name, columns } of JSON.parse(readFileSync(0, "utf8"))) {
  const { NEG_ZERO, toLeBytes } = await import(`@binade/${name}`);
  const { FloatArray, ...arrays } = await import(`@binade/${name}/array`);
  const [a, b, c] = columns.map((hex) => FloatArray.fromBytes(Buffer.from(hex, "hex"), "be"));

  const record = (operation, ...views) => {
    const hash = views.reduce((sofar, view) => sofar.update(view), createHash("sha256"));
    results[`${name} ${operation}`] = hash.digest("hex");
  };

  for (const operation of ["sqrt", "abs", "neg"]) record(operation, arrays[operation](a).bytes);
  for (const operation of ["add", "sub", "mul", "div"]) {
    record(operation, arrays[operation](a, b).bytes, arrays[operation](a, NEG_ZERO).bytes);
  }
  record("mulAdd", arrays.mulAdd(a, b, c).bytes);
  record("copy", FloatArray.from(a).bytes);
  record("to", a.toFloat32Array(), a.toFloat64Array());
  record("from", ...[Float32Array, Float64Array].map((Floats) => FloatArray.from(new Floats(a.bytes.buffer)).bytes));

  // Short runs meet each mix of special values, and the first half of each array is finite.
  const runs = [
    [0, 0],
    [0, 200],
    ...Array.from({ length: 200 }, (_, index) => [200 + index, 201 + index + (index % 2)]),
  ];
  for (const operation of ["sum", "mean", "dot"]) {
    record(operation, ...runs.map((run) => toLeBytes(arrays[operation](a.subarray(...run), b.subarray(...run)))));
  }
}
console.log(JSON.stringify(results));
