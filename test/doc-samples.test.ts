// Compiles and runs each ```ts block of the docs as a module. `expression; // => text` claims what String() gives.
import { existsSync, mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { dirname, join, resolve } from "node:path";
import ts from "typescript";
import { afterAll, expect, test, vi } from "vitest";
import { listFiles } from "../codegen/paths.js";

const PAGES = [
  "README.md",
  ...listFiles("docs").map((path) => `docs/${path}`),
  ...listFiles("packages")
    .filter((path) => /^\w+\/README/.test(path))
    .map((path) => `packages/${path}`),
].filter((page) => page.endsWith(".md") && !page.startsWith("docs/api/"));

mkdirSync("node_modules/.cache", { recursive: true });
const folder = mkdtempSync(resolve("node_modules/.cache/samples-"));
writeFileSync(join(folder, "package.json"), '{ "type": "module" }');
afterAll(() => rmSync(folder, { recursive: true }));

const samples = PAGES.flatMap((page) => {
  const text = readFileSync(page, "utf8");
  const alias = /float@npm:(@binade\/\w+)/.exec(text)?.[1];
  return Array.from(text.matchAll(/^```(?:ts|typescript)\n(.*?)^```/gms), ({ 1: code, index }) => {
    const name = `${page}:${text.slice(0, index).split("\n").length}`;
    const file = join(folder, `${name.replace(/\W/g, "-")}.ts`);
    writeFileSync(file, code.replace(/(?<=from ")float\b/g, alias));
    return { name, file };
  });
});

const program = ts.createProgram(
  samples.map(({ file }) => file),
  { strict: true, module: ts.ModuleKind.NodeNext, target: ts.ScriptTarget.ES2022, types: [], skipLibCheck: true },
);

const claimCount = (source) => source.text.split("// =>").length - 1;

/** The sample as JavaScript, with each claim turned into a call of `claim`. */
function instrument(source) {
  const edits = [];
  (function visit(node) {
    const claimed = ts.isExpressionStatement(node) && /^ *\/\/ => (.*)/.exec(source.text.slice(node.end));
    if (claimed) edits.unshift([node, claimed[1].startsWith('"') ? claimed[1] : JSON.stringify(claimed[1])]);
    else node.forEachChild(visit);
  })(source);
  expect(edits.length, "claims that follow no expression").toBe(claimCount(source));

  let text = source.text;
  for (const [node, expected] of edits) {
    const call = `claim(${node.end}, ${node.expression.getText(source)}, ${expected});`;
    text = text.slice(0, node.getStart(source)) + call + text.slice(node.end);
  }
  return ts.transpile(text, { module: ts.ModuleKind.ES2022, target: ts.ScriptTarget.ES2022 });
}

test.each(samples)("the sample at $name compiles and runs", async ({ file }) => {
  const source = program.getSourceFile(file);
  const errors = [...program.getSyntacticDiagnostics(source), ...program.getSemanticDiagnostics(source)];
  expect(errors.map(({ messageText }) => ts.flattenDiagnosticMessageText(messageText, "\n"))).toEqual([]);

  const script = file.replace(/ts$/, "js");
  writeFileSync(script, instrument(source));
  const met = new Set();
  vi.stubGlobal("claim", (place, value, expected) => {
    expect(String(value)).toBe(expected);
    met.add(place);
  });
  const log = vi.spyOn(console, "log").mockImplementation(() => {});
  await import(script).finally(() => log.mockRestore());
  expect(met.size, "claims that ran, and that no catch hid").toBe(claimCount(source));
});

test.each(PAGES)("the links of %s lead to files", (page) => {
  const links = Array.from(readFileSync(page, "utf8").matchAll(/\]\((?!\w+:|#)([^)#]+)/g), ([, path]) => path);
  expect(links.filter((path) => !existsSync(join(dirname(page), path)))).toEqual([]);
});
