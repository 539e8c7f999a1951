// Draws one deep view of the Mandelbrot set twice, side by side, with the same code: in f64 and in f128.
// Usage: npx tsx examples/mandelbrot.ts [FILE.png] [PIXELS]
//
// The view is 2e-15 wide, and doubles near its centre are about 1e-16 apart. So in f64 many pixels are one point, and the
// picture breaks into blocks.
import { writeFileSync } from "node:fs";
import { crc32, deflateSync } from "node:zlib";
import type { ComplexApi, ComplexOf, FloatApi } from "@binade/constraints";
import * as f128 from "@binade/f128";
import * as f128Complex from "@binade/f128/complex";
import * as f64 from "@binade/f64";
import * as f64Complex from "@binade/f64/complex";
import { cos, log2 } from "@binade/math";

/** Four arms of the set meet here, at every scale. */
const CENTRE = "0.36636298342276434132893273079785+0.59153377326144522757749349371654i";
const WIDTH = 2e-15;
const MOST_STEPS = 1000;

const [file = "mandelbrot.png", pixels = "256"] = process.argv.slice(2);
const SIZE = Number(pixels);
if (!Number.isInteger(SIZE) || SIZE < 1) throw new RangeError(`PIXELS must be a whole number above 0, not ${pixels}`);

/** For each row and column, how many steps of z² + c take z far from the set, with a fraction that smooths the colours. */
function draw<F>(float: FloatApi<F>, { add, complex, parse, square, squaredAbs }: ComplexApi<F>): number[][] {
  function stepsOf(c: ComplexOf<F>): number {
    let z = c;
    for (let step = 0; step < MOST_STEPS; step++) {
      z = add(square(z), c);
      const norm = float.toNumber(squaredAbs(z));
      if (norm > 1e6) return step - log2(log2(norm));
    }
    return MOST_STEPS;
  }

  const centre = parse(CENTRE);
  const offsets = Array.from({ length: SIZE }, (_, index) => (index / SIZE - 0.5) * WIDTH);
  const rows = offsets.map((down) => offsets.map((across) => stepsOf(add(centre, complex(across, -down)))));
  console.log(`${float.NAME}: ${new Set(rows.flat()).size} different values in ${SIZE * SIZE} pixels`);
  return rows;
}

function colourOf(steps: number): number[] {
  return [0, 0.6, 1.2].map((phase) => Math.round(127.5 * (1 + cos(steps / 6 + phase))));
}

function chunk(type: string, data: Uint8Array): Buffer {
  const bytes = Buffer.concat([Buffer.alloc(4), Buffer.from(type), data, Buffer.alloc(4)]);
  bytes.writeUInt32BE(data.length, 0);
  bytes.writeUInt32BE(crc32(bytes.subarray(4, -4)), bytes.length - 4);
  return bytes;
}

/** A PNG of 8-bit red, green and blue. Each row starts with the number of its filter, which is none. */
function png(rows: number[][]): Buffer {
  const header = Buffer.from([0, 0, 0, 0, 0, 0, 0, 0, 8, 2, 0, 0, 0]);
  header.writeUInt32BE(rows[0].length, 0);
  header.writeUInt32BE(rows.length, 4);
  const data = deflateSync(Buffer.from(rows.flatMap((row) => [0, ...row.flatMap(colourOf)])));
  const signature = Buffer.from("\x89PNG\r\n\x1a\n", "latin1");
  return Buffer.concat([signature, chunk("IHDR", header), chunk("IDAT", data), chunk("IEND", Buffer.alloc(0))]);
}

const left = draw(f64, f64Complex);
const right = draw(f128, f128Complex);
writeFileSync(file, png(left.map((row, index) => [...row, ...right[index]])));
console.log(`Wrote ${file}: f64 is on the left, and f128 on the right.`);
