// The file is laid out here, byte by byte, so that the example's reader is not held against its own writer.
import { spawnSync } from "node:child_process";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { afterAll, expect, test } from "vitest";
import { readTensor } from "../examples/safetensors.js";

const [ROWS, COLUMNS] = [130, 260];
const singles = (...values: number[]) => new Uint8Array(Float32Array.from(values).buffer);
const matrix = (value: (row: number, column: number) => number) =>
  Float32Array.from({ length: ROWS * COLUMNS }, (_, index) => value(Math.floor(index / COLUMNS), index % COLUMNS));

// In E4M3, 0x38 is 1 and 0xc4 is -3.
const elementIn = (column: number) => (column % 2 === 0 ? 1 : -3);
const fp8 = ["F8_E4M3", [ROWS, COLUMNS], Uint8Array.from(matrix((_, column) => (column % 2 ? 0xc4 : 0x38)))] as const;
// In E2M1, 0x1 is 0.5 and 0xf is -6. In E8M0, 128 is 2 and 125 is 1/4.
const blocks = ["U8", [1, 2, 16], new Uint8Array(32).fill(0xf1)] as const;
const scales = ["U8", [1, 2], Uint8Array.of(128, 125)] as const;

const TENSORS = {
  tiles: fp8,
  tiles_scale_inv: ["F32", [2, 3], singles(1, 2, 3, 4, 5, 6)],
  rows: fp8,
  rows_scale: ["F32", [ROWS, 1], singles(...Array(ROWS).keys())],
  whole: fp8,
  whole_scale: ["F32", [], singles(0.25)],
  turned: fp8,
  turned_scale: ["F32", [3, 2], singles(1, 2, 3, 4, 5, 6)],
  "up.blocks": blocks,
  "up.scales": scales,
  down_blocks: blocks,
  down_scales: scales,
} as const;

const header = { __metadata__: { format: "pt" } };
let end = 0;
for (const [name, [dtype, shape, bytes]] of Object.entries(TENSORS)) {
  header[name] = { dtype, shape, data_offsets: [end, (end += bytes.length)] };
}
const json = Buffer.from(JSON.stringify(header));
const length = Buffer.alloc(8);
length.writeUInt32LE(json.length);

const folder = mkdtempSync(join(tmpdir(), "binade-"));
const file = join(folder, "model.safetensors");
writeFileSync(file, Buffer.concat([length, json, ...Object.values(TENSORS).map(([, , bytes]) => bytes)]));
afterAll(() => rmSync(folder, { recursive: true }));

function run(...args: string[]) {
  const example = fileURLToPath(new URL("../examples/quantize-tensor.ts", import.meta.url));
  return spawnSync(process.execPath, ["--import", "tsx", example, ...args], { encoding: "utf8" });
}

test.each([
  ["tiles", (row: number, column: number) => 1 + 3 * (row >> 7) + (column >> 7)],
  ["rows", (row: number) => row],
  ["whole", () => 0.25],
])("FP8 with scales for %s", (name, scaleAt) => {
  const expected = matrix((row, column) => elementIn(column) * scaleAt(row, column));
  expect(readTensor(file, name).join()).toBe(expected.join());
});

test.each(["up", "up.blocks", "down", "down_scales"])("gpt-oss's pair, named as %s", (name) => {
  expect([...readTensor(file, name)]).toEqual([...Array(16).fill([1, -12]), ...Array(16).fill([0.125, -1.5])].flat());
});

test("scales of another shape, and what is no tensor, are refused", () => {
  expect(() => readTensor(file, "turned")).toThrow("need 2 by 3 scales, not 3 by 2");
  expect(() => readTensor(file, "__metadata__")).toThrow("has no tensor");
});

test("quantize-tensor reports on the tensor that is named, or else lists the names", () => {
  const { stdout } = run(file, "up.blocks");
  expect(stdout).toContain("64 weights, of magnitudes up to 12.0000.");
  expect(stdout).toMatch(/^MXFP4 +34 +0\.00e\+0$/m);

  const { stderr, status } = run(file);
  expect(stderr).toContain("It has:\ntiles\ntiles_scale_inv\n");
  expect(status).toBe(1);
});
