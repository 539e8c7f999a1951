import { readFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import ts from "typescript";
import { expect, test } from "vitest";
import { FORMATS } from "../codegen/formats.js";

const fixture = fileURLToPath(new URL("strict/typings.ts", import.meta.url));
const lines = readFileSync(fixture, "utf8").split("\n");
const DIRECTIVE = /\/\/ @ts-expect-error (.*)/;

const pathOf = (name: string) => ts.server.toNormalizedPath(fixture.replace(/\.ts$/, `.${name}.ts`)) as string;
const sourceOf = (name: string) =>
  lines.map((line) => line.replace(DIRECTIVE, "").replace("@binade/f32", `@binade/${name}`)).join("\n");

const MIXED = `
  import { add, ONE, Positive } from "@binade/f32/strict";
  import * as f64 from "@binade/f64/strict";
  add(ONE, Positive.from(f64.ONE));
  add(ONE, f64.ONE);
`;

const HOVERS = {
  "s.mul(positive, positive)": "NonNegative<Float>",
  "s.sub(s.ONE, s.Normalized.MAX)": "Normalized<Float>",
  "s.tryDiv(positive, float)": "Result<Finite<Float>>",
  "s.checkedSqrt(float)": "NonNegative<Float> | undefined",
  "s.sinCos(s.Finite.MAX)[0]": "Symmetric<Float>",
  "s.neg(s.ONE)": 'Float & In<"-1">',
  "s.Positive.from(1)": "Positive<Float>",
  "<F>(api: s.StrictApi<F>) => api.square(api.Finite.MAX)": "<F>(api: StrictApi<F>) => NonNegative<F>",
};
const HOVERED = `
  import * as s from "@binade/f32/strict";
  import type { Float } from "@binade/f32/strict";
  declare const positive: s.Positive, float: Float;
  ${Object.keys(HOVERS).join(";\n")};
`;

// One program for all precisions, so that what they share is checked once.
const sources = new Map([
  ...FORMATS.map(({ name }) => [pathOf(name), sourceOf(name)] as const),
  [pathOf("mixed"), MIXED],
  [pathOf("hovered"), HOVERED],
]);
const options = {
  strict: true,
  module: ts.ModuleKind.NodeNext,
  lib: ["lib.es2022.d.ts"],
  types: [],
  skipLibCheck: true,
};
const host = ts.createCompilerHost(options);
host.readFile = (path) => sources.get(path) ?? ts.sys.readFile(path);
const program = ts.createProgram([...sources.keys()], options, host);

/** The compiler's messages, by the index of their line. */
function errorsIn(name: string): Record<number, string> {
  const file = program.getSourceFile(pathOf(name))!;
  return Object.fromEntries(
    [...program.getSyntacticDiagnostics(file), ...program.getSemanticDiagnostics(file)].map(
      ({ start, messageText }) => [
        file.getLineAndCharacterOfPosition(start!).line,
        ts.flattenDiagnosticMessageText(messageText, "\n"),
      ],
    ),
  );
}

test.each(FORMATS)("the compiler accepts and refuses the right code in $name, and says why", ({ name }) => {
  const expected = lines.flatMap((line, index) => {
    const words = DIRECTIVE.exec(line)?.[1];
    return words === undefined ? [] : [[index + 1, expect.stringContaining(words)]];
  });
  expect(expected).not.toEqual([]);
  expect(errorsIn(name)).toEqual(Object.fromEntries(expected));
});

test("a value of another precision converts, but is no operand", () => {
  expect(Object.keys(errorsIn("mixed"))).toEqual(["4"]);
});

test("an editor shows a result by the name of its constraint", () => {
  const checker = program.getTypeChecker();
  const statements = program.getSourceFile(pathOf("hovered"))!.statements.filter(ts.isExpressionStatement);
  const shown = statements.map(({ expression }) => checker.typeToString(checker.getTypeAtLocation(expression)));
  expect(errorsIn("hovered")).toEqual({});
  expect(shown).toEqual(Object.values(HOVERS));
});
