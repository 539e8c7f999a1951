// The six packages must export the same names with the same types, and those must be the generic interfaces' members.
import { spawnSync } from "node:child_process";
import { resolve } from "node:path";
import ts from "typescript";
import { describe, expect, test } from "vitest";
import { apiOf, ENTRIES, subpathOf } from "../codegen/entries.js";
import { FORMATS } from "../codegen/formats.js";

const NAMES = FORMATS.map(({ name }) => name);
const APIS = ENTRIES.map((folder) => ({ folder, entry: subpathOf(folder), api: apiOf(folder) }));
const declarationFile = (name, entry) => resolve(`packages/${name}/dist${entry}/index.d.ts`);

const CONSUMER = resolve("test/consumer.ts");
const consumer = NAMES.flatMap((name) => [
  `import * as ${name} from "@binade/${name}";`,
  ...APIS.flatMap(({ folder, entry, api }) => [
    `import * as ${name}_${folder} from "@binade/${name}${entry}";`,
    `${name}_${folder} satisfies ${name}_${folder}.${api}<${name}.Float>;`,
  ]),
  `mean(${name}, [${name}.PI]) satisfies ${name}.Float;`,
  `${name}.from(f16.ONE), ${name}.from(f256.ONE);`,
  `${name}.from(tenth), ${name}.fromLossless(tenth), ${name}_strict.Positive.from(tenth), ${name}_array.FloatArray.from([tenth]);`,
  `// @ts-expect-error\n${name}.ONE + ${name}.ONE;`,
  `// @ts-expect-error\n${name}.neg(1);`,
  ...NAMES.filter((other) => other !== name).map((other) => `// @ts-expect-error\n${name}.neg(${other}.ONE);`),
]);
consumer.push(
  `import type { FloatApi, Repr } from "@binade/constraints";`,
  `declare const tenth: Repr<10>;`,
  `// @ts-expect-error\ntenth satisfies f32.FloatLike;`,
  `declare const choice: ${NAMES.map((name) => `"${name}"`).join(" | ")};`,
  `const picked: f32.AnyFloatApi = { ${NAMES.join(", ")} }[choice];`,
  `picked.toInt(picked.sinCos(mean(picked, [picked.PI]))[0], "u64") satisfies bigint;`,
  `f128.from(picked.sum([picked.from("0.1"), picked.ONE]));`,
  `// @ts-expect-error\npicked.ONE + picked.ONE;`,
  `// @ts-expect-error\npicked.neg(1);`,
  `// @ts-expect-error\nf32.neg(picked.ONE);`,
  `function mean<F>(f: FloatApi<F>, xs: F[]): F { return f.div(f.sum(xs), f.from(xs.length)); }`,
);

const options = { strict: true, module: ts.ModuleKind.NodeNext, lib: ["lib.es2022.d.ts"], types: [], noEmit: true };
const host = ts.createCompilerHost(options);
const readFile = host.readFile;
host.readFile = (path) => (resolve(path) === CONSUMER ? consumer.join("\n") : readFile(path));
const program = ts.createProgram([CONSUMER], options, host);
const checker = program.getTypeChecker();
const printer = ts.createPrinter({ removeComments: true });

const resolveAlias = (symbol) => (symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol);
const exportsOf = (file) => checker.getExportsOfModule(checker.getSymbolAtLocation(program.getSourceFile(file)));

/** The declarations of `symbol`, and of all that they mention from the same package. */
function declarationsOf(symbol, name, seen = new Set()) {
  if (seen.has(symbol)) return [];
  seen.add(symbol);
  const own = (symbol.declarations ?? []).filter((node) => node.getSourceFile().fileName.includes(`/${name}/dist/`));
  return own.flatMap((declaration) => {
    const texts = [printer.printNode(ts.EmitHint.Unspecified, declaration, declaration.getSourceFile())];
    (function visit(node) {
      const mentioned = ts.isIdentifier(node) && checker.getSymbolAtLocation(node);
      if (mentioned) texts.push(...declarationsOf(resolveAlias(mentioned), name, seen));
      node.forEachChild(visit);
    })(declaration);
    return texts;
  });
}

function surface(name, entry) {
  const symbols = exportsOf(declarationFile(name, entry));
  return Object.fromEntries(symbols.map((symbol) => [symbol.name, declarationsOf(resolveAlias(symbol), name)]));
}

test("each entry satisfies its generic interface, and a Float is opaque", () => {
  const errors = ts.getPreEmitDiagnostics(program).map((error) => ts.formatDiagnostic(error, host));
  expect(errors).toEqual([]);
});

test("no entry lacks its type, its tests, its calls or its page", () => {
  const check = spawnSync(process.execPath, ["--import", "tsx", "scripts/check-entries.ts"], { encoding: "utf8" });
  expect(check).toMatchObject({ stderr: "", status: 0 });
});

describe.each(APIS)("the entry .$entry", ({ entry, api }) => {
  const [first, ...others] = NAMES;
  const valuesOf = async (name) => Object.keys(await import(`@binade/${name}${entry}`)).sort();

  test.each(others)(`is the same in %s as in ${first}`, async (name) => {
    const declared = surface(name, entry);
    expect(Object.keys(declared).length).toBeGreaterThan(10);
    expect(Object.values(declared).filter((texts) => texts.length > 0).length).toBeGreaterThan(2);
    expect(declared).toEqual(surface(first, entry));
    expect(await valuesOf(name)).toEqual(await valuesOf(first));
  });

  test(`exports the members of ${api}, and beside them only what is shared`, async () => {
    const symbol = exportsOf(resolve("packages/constraints/dist/index.d.ts")).find(({ name }) => name === api);
    const members = checker
      .getDeclaredTypeOfSymbol(resolveAlias(symbol))
      .getProperties()
      .map(({ name }) => name);
    const shared = Object.keys(await import("@binade/constraints"));
    expect((await valuesOf(first)).filter((name) => !members.includes(name) && !shared.includes(name))).toEqual([]);
  });

  test("documents every export", () => {
    const isBare = (symbol) => resolveAlias(symbol).getDocumentationComment(checker).length === 0;
    expect(
      exportsOf(declarationFile(first, entry))
        .filter(isBare)
        .map(({ name }) => name),
    ).toEqual([]);
  });
});
