// Each compiler and each way of resolving modules finds the types of every entry, and finds no fault in them.
import { expect, test } from "vitest";
import { readProgram } from "./support/project.js";
import { ENTRIES } from "./support/repository.js";
import { installNumberPackages } from "./support/tarballs.js";
import { TSC } from "./support/toolchains.js";

const { write, tsc } = installNumberPackages();

const EVERY_ENTRY = ENTRIES.map((entry, index) => `export * as entry${index} from "${entry}";\n`).join("");

const ARRAYS = `
  import { ONE, toLeBytes } from "@binade/f32";
  import { FloatArray } from "@binade/f32/array";
  const singles = FloatArray.from([1]).toFloat32Array();
  // @ts-expect-error It has not become any.
  singles satisfies string;
  // @ts-expect-error
  toLeBytes(ONE) satisfies string;
  singles satisfies Float32Array;
`;

const GENERIC_ARRAYS = `
  singles satisfies Float32Array<ArrayBuffer>;
  toLeBytes(ONE) satisfies Uint8Array<ArrayBuffer>;
  FloatArray.from([1]).toFloat64Array(new Float64Array(new SharedArrayBuffer(8))).buffer satisfies SharedArrayBuffer;
`;

const FROM_COMMONJS = `
  import { Positive } from "@binade/f32/strict";
  export const two = Positive.from(2);
`;

const INTO_A_MODULE = `
  import { ln } from "@binade/f32/strict";
  import { two } from "./two.cjs";
  ln(two);
`;

const RESOLUTIONS = {
  node10: { module: "CommonJS", moduleResolution: "Node10" },
  node16: { module: "Node16" },
  bundler: { module: "ESNext", moduleResolution: "Bundler" },
};

test.each([
  ["5.4", "node10"],
  ["5.4", "node16"],
  ["5.6", "bundler"],
  ["5.7", "node10"],
  ["6", "node16"],
  ["7", "node16"],
  ["7", "bundler"],
] as const)("TypeScript %s with %s", async (version, resolution) => {
  const sources: Record<string, string> = {};
  for (const extension of resolution === "node16" ? ["cts", "mts"] : ["ts"]) {
    sources[`entries.${extension}`] = EVERY_ENTRY;
    sources[`arrays.${extension}`] = Number(version) < 5.7 ? ARRAYS : ARRAYS + GENERIC_ARRAYS;
    sources[`portable.${extension}`] = readProgram("portable.ts", "@binade/f128");
  }
  if (resolution === "node16") Object.assign(sources, { "two.cts": FROM_COMMONJS, "one-float.mts": INTO_A_MODULE });

  for (const [file, text] of Object.entries(sources)) write(file, text);
  const options = { ...RESOLUTIONS[resolution], noEmit: true, skipDefaultLibCheck: true };
  await expect(tsc(Object.keys(sources), options, TSC[version])).resolves.toBeUndefined();
});
