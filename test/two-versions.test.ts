// A program may have two versions of binade installed. A copy under another version number stands for the other.
import { cpSync, mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { join, resolve } from "node:path";
import * as exact from "@binade/exact";
import * as f256 from "@binade/f256";
import ts from "typescript";
import { afterAll, expect, test } from "vitest";

mkdirSync("node_modules/.cache", { recursive: true });
const folder = mkdtempSync(resolve("node_modules/.cache/versions-"));
afterAll(() => rmSync(folder, { recursive: true }));

for (const name of ["constraints", "exact", "f128"]) {
  const copy = join(folder, "node_modules/@binade", name);
  const manifest = JSON.parse(readFileSync(`packages/${name}/package.json`, "utf8"));
  cpSync(`packages/${name}/dist`, join(copy, "dist"), { recursive: true });
  writeFileSync(join(copy, "package.json"), JSON.stringify({ ...manifest, version: "99.0.0" }));
  // The version is also in the key under which a standalone bundle shares its FloatError.
  const core = join(copy, "dist/standalone/core.js");
  writeFileSync(core, readFileSync(core, "utf8").replace("FloatError@", "FloatError@99."));
}

test("from takes the other version's Float", () => {
  const other = createRequire(join(folder, "main.js"))("@binade/f128");
  expect(other.FloatError).not.toBe(f256.FloatError);
  expect(f256.toString(f256.from(other.from("0.375")))).toBe("0.375");
  expect(exact.toString(exact.from(other.from(f256.from("-2.5"))))).toBe("-2.5");
});

test("and so do its types, while arithmetic still takes only its own", () => {
  const file = join(folder, "main.mts");
  const program = [
    'import * as other from "@binade/f128";',
    'import { FloatArray } from "@binade/f256/array";',
    'import { Positive } from "@binade/f256/strict";',
    'import * as ours from "@binade/f256";',
    "ours.from(other.PI), other.from(ours.PI), Positive.from(other.PI), FloatArray.from([other.PI]);",
    "other satisfies ours.AnyFloatApi;",
    "// @ts-expect-error",
    "ours.neg(other.PI);",
  ];
  writeFileSync(file, program.join("\n"));
  const options = {
    strict: true,
    module: ts.ModuleKind.NodeNext,
    lib: ["lib.es2022.d.ts"],
    types: [],
    skipLibCheck: true,
  };
  const errors = ts.getPreEmitDiagnostics(ts.createProgram([file], options));
  expect(errors.map(({ messageText }) => ts.flattenDiagnosticMessageText(messageText, "\n"))).toEqual([]);
});
