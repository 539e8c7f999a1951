// The types of ./formula, and its vocabulary against the types of the main entry.
import { resolve } from "node:path";
import * as f256 from "@binade/f256";
import { formula } from "@binade/f256/formula";
import { CONSTANTS, FUNCTIONS, parseFormula } from "@binade/formula-language";
import { describe, trueValue } from "@binade/true-value";
import ts from "typescript";
import { expect, test } from "vitest";

const CONSUMER = resolve("test/formula-consumer.ts");
const consumer = `
  import * as main from "@binade/f32";
  import { type Float, ONE } from "@binade/f32";
  import { FloatArray } from "@binade/f32/array";
  import { apply, calc, type Formula, formula, type FormulaApi, tryFormula } from "@binade/f32/formula";
  import * as f64 from "@binade/f64";
  export { main };

  const xs = new FloatArray(1);
  const distance = formula(["x", "y"], "x + y");
  distance satisfies (x: Float, y: Float) => Float;
  distance satisfies Formula<[Float, Float]>;
  apply(distance, [xs, ONE], xs) satisfies FloatArray;
  [ONE].map(formula(["x"], "x")) satisfies Float[];
  calc\`\${ONE} + \${f64.ONE} + \${1} + \${"1"} + \${1n}\` satisfies Float;

  interface Texts { re: string; im: string }
  declare const texts: Texts;
  formula(["x"], texts)(ONE) satisfies { re: Float; im: Float };
  const step = formula(["x"], { re: "x", im: "re" });
  step(ONE).im satisfies Float;

  declare const names: string[];
  const typed = tryFormula(names, "1");
  if (typed.ok) apply(typed.value, names.map(() => xs)), typed.value(ONE, ONE, ONE);
  else typed.error.position satisfies number | undefined;

  const twice = <F>({ formula, calc }: FormulaApi<F>, x: F): F => formula(["x"], "2 * x")(calc\`\${x}\`);

  ${[
    "distance(ONE)",
    "distance(ONE, ONE, ONE)",
    "distance(1, 2)",
    "distance(f64.ONE, f64.ONE)",
    "step(ONE).size",
    'formula(["x"], { a: 1 })',
    "apply(distance, [xs])",
    "apply(distance, [xs, xs, xs])",
    "apply(step, [xs])",
    "apply(main.sin, [xs])",
    "calc`${true}`",
    'calc("1")',
  ]
    .map((line) => `// @ts-expect-error\n${line};`)
    .join("\n")}
`;

const options = { strict: true, module: ts.ModuleKind.NodeNext, lib: ["lib.es2022.d.ts"], types: [], noEmit: true };
const host = ts.createCompilerHost(options);
const readFile = host.readFile;
host.readFile = (path) => (resolve(path) === CONSUMER ? consumer : readFile(path));
const program = ts.createProgram([CONSUMER], { ...options, skipLibCheck: true }, host);
const checker = program.getTypeChecker();

test("the count of parameters and the keys of a record are inferred", () => {
  expect(ts.getPreEmitDiagnostics(program).map((error) => ts.formatDiagnostic(error, host))).toEqual([]);
});

test("the vocabulary has every constant, test and function of Floats that the main entry has", () => {
  const [main] = checker.getExportsOfModule(checker.getSymbolAtLocation(program.getSourceFile(CONSUMER)));
  const kindOf = (type) => checker.typeToString(type);
  const constants = [];
  const functions = new Map();
  for (const member of checker.getTypeOfSymbol(main).getProperties()) {
    const type = checker.getTypeOfSymbol(member);
    if (kindOf(type) === "Float") constants.push(member.name);

    for (const signature of type.getCallSignatures()) {
      const kinds = signature.parameters.map((parameter) => kindOf(checker.getTypeOfSymbol(parameter)));
      const operands = kinds.map((kind) => ({ Float: "float", number: "integer" })[kind]);
      const result = kindOf(signature.getReturnType());
      if (operands[0] !== "float" || operands.includes(undefined)) continue;
      if (result === "Float" || member.name === "lnGamma") functions.set(member.name, { operands, gives: "float" });
      if (result === "boolean" && /^is/.test(member.name)) functions.set(member.name, { operands, gives: "condition" });
    }
  }
  expect([...CONSTANTS].sort()).toEqual(constants.sort());
  expect(FUNCTIONS).toEqual(functions);
});

test("the playground's true value knows each name that does not depend on the precision", () => {
  const calls = [...FUNCTIONS].flatMap(([name, { operands, gives }]) =>
    [
      ["0.75", "2", "3"],
      ["-2.5", "-1", "3"],
      ["3.5", "1", "2"],
    ].map((values) => `${name}(${values.slice(0, operands.length)})${gives === "condition" ? " ? 1 : 0" : ""}`),
  );
  const unknown = new Set();
  for (const text of [...CONSTANTS, ...calls]) {
    const { reference, remark } = describe(trueValue(parseFormula([], text)));
    if (/depends on the precision/.test(remark)) {
      unknown.add(/\w+/.exec(text)[0]);
    } else if (reference === null) {
      expect(text.startsWith("clamp") || !f256.isFinite(formula([], text)()), text).toBe(true);
    } else {
      expect(f256.approxEq(formula([], text)(), f256.parse(reference), { ulps: 1 }), text).toBe(true);
    }
  }
  expect([...unknown].sort().join(" ")).toBe(
    "EPSILON MAX MAX_SAFE_INTEGER MIN MIN_POSITIVE MIN_POSITIVE_SUBNORMAL isNormal isSubnormal nextAfter nextDown nextUp ulp",
  );
});
