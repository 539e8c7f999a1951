// Exchanges raw bytes with a C program and with NumPy. It needs gcc and Debian's python3-numpy.
import { execFileSync } from "node:child_process";
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { times } from "@binade/oracle/compare";
import { Inputs, specialValues } from "@binade/oracle/inputs";
import { LAYOUTS } from "@binade/oracle/layout";
import { Oracle } from "@binade/oracle/mpfr";
import { afterAll, beforeAll, describe, expect, test } from "vitest";

const source = (name) => fileURLToPath(new URL(`interop/${name}`, import.meta.url));
const folder = mkdtempSync(join(tmpdir(), "binade-interop-"));
const C = [join(folder, "exchange")];
const NUMPY = ["/usr/bin/python3", source("exchange.py")];

beforeAll(() => void execFileSync("gcc", ["-O2", source("exchange.c"), "-o", ...C]));
afterAll(() => rmSync(folder, { recursive: true }));

describe.each([
  { name: "f16", peer: C, type: "_Float16" },
  { name: "f32", peer: C, type: "float" },
  { name: "f64", peer: C, type: "double" },
  { name: "f128", peer: C, type: "_Float128" },
  { name: "f16", peer: NUMPY, type: "<f2" },
  { name: "f32", peer: NUMPY, type: "<f4" },
  { name: "f64", peer: NUMPY, type: "<f8" },
])("$name and $type", async ({ name, peer: [command, ...args], type }) => {
  const f = await import(`@binade/${name}`);
  const { FloatArray, mul } = await import(`@binade/${name}/array`);
  const run = (peerType, mode, input) => execFileSync(command, [...args, peerType, mode], { input });
  const patternsOf = (values) => [...values].map(f.toBits);
  const series = patternsOf(times(2000, (index) => f.div(f.from((-1) ** index), f.from(index + 1))));

  test("we read what the peer writes", () => {
    expect(patternsOf(FloatArray.fromBytes(run(type, "write")))).toEqual(series);
  });

  test.runIf(type.startsWith("<"))("we read what it writes in big-endian order", () => {
    expect(patternsOf(FloatArray.fromBytes(run(type.replace("<", ">"), "write"), "be"))).toEqual(series);
  });

  test("the peer reads what we write, and finds the same squares", () => {
    const inputs = new Inputs(LAYOUTS[name], "interop");
    const a = FloatArray.from([...specialValues(inputs.layout), ...times(2000, () => inputs.any())].map(f.fromBits));
    expect(patternsOf(FloatArray.fromBytes(run(type, "read", a.bytes)))).toEqual(patternsOf(mul(a, a)));
  });
});

describe.runIf(process.arch === "x64")("NumPy's longdouble", () => {
  const file = join(folder, "longdouble.bin");
  let texts;
  beforeAll(() => {
    const options = { encoding: "utf8", maxBuffer: 2 ** 24 };
    texts = execFileSync(NUMPY[0], [source("longdouble.py"), file], options)
      .trim()
      .split("\n");
  });

  test.each(Object.keys(LAYOUTS))("is rounded once into %s", async (name) => {
    const { toBits } = await import(`@binade/${name}`);
    const { FloatArray } = await import(`@binade/${name}/array`);
    const oracle = new Oracle(LAYOUTS[name]);
    expect(texts.length).toBeGreaterThan(3000);
    expect([...FloatArray.fromX87Bytes(readFileSync(file))].map(toBits)).toEqual(
      texts.map((text) => oracle.parse(text)),
    );
  });
});

test("the manual's NumPy sample runs", async () => {
  const arrays = { f16: await import("@binade/f16/array"), bf16: await import("@binade/bf16/array") };
  for (const [name, { FloatArray }] of Object.entries(arrays)) {
    writeFileSync(join(folder, `${name}.bin`), FloatArray.from([1.5, -3]).bytes);
  }
  const [, sample] = /```python\n(.*?)```/s.exec(readFileSync("docs/arrays.md", "utf8"));
  execFileSync(NUMPY[0], ["-c", sample], { cwd: folder });
  expect([...arrays.f16.FloatArray.fromBytes(readFileSync(join(folder, "sum.bin")))]).toEqual([3, -6]);
});
