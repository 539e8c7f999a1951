// The lint plugin beside the real parsers and plugins of other languages.
import { createRequire } from "node:module";
import plugin from "@binade/eslint-plugin";
import { describe, expect, test } from "vitest";
import { toolchain } from "./support/toolchains.js";

const loadTool = createRequire(toolchain("eslint/package.json"));
const { deterministic, recommended } = plugin.configs;
const IMPORT = 'import { sin } from "@binade/math";';

describe.each([
  ["9", loadTool],
  ["10", createRequire(import.meta.url)],
])("ESLint %s", (major, load) => {
  const { Linter } = load("eslint");

  function fix(file: string, text: string, settings: object, ...configs: object[]) {
    return new Linter().verifyAndFix(text, [{ files: [file], ...settings }, deterministic, ...configs], file);
  }

  test("is the version that it should be", () => expect(Linter.version).toMatch(new RegExp(`^${major}\\.`)));

  test.each([
    ["json", "json", '{ "a": "Math.sin(1)" }'],
    ["markdown", "gfm", "# Math.sin(1)\n"],
    ["css", "css", "a { width: calc(sin(1) * 1px) }"],
  ])("both configs pass over %s", (name, dialect, text) => {
    const settings = { plugins: { [name]: loadTool(`@eslint/${name}`).default }, language: `${name}/${dialect}` };
    expect(fix(`file.${name}`, text, settings, recommended)).toEqual({ fixed: false, messages: [], output: text });
  });

  describe("Svelte", () => {
    const settings = { languageOptions: { parser: loadTool("svelte-eslint-parser") } };

    test.each([
      ["<script>\n  let y = Math.sin(1);\n</script>", `<script>\n  ${IMPORT}\n  let y = sin(1);\n</script>`],
      [
        '<p>{Math.sin(1)}</p>\n<script>\n  import "a";\n</script>',
        `<p>{sin(1)}</p>\n<script>\n  import "a";\n  ${IMPORT}\n</script>`,
      ],
      [
        "<script>let a = Math.sin(1);</script>\n<script module>let b = Math.sin(2);</script>",
        `<script>let a = sin(1);</script>\n<script module>${IMPORT}\nlet b = sin(2);</script>`,
      ],
      [
        `<script module>let b = Math.sin(2);</script>\n<script>${IMPORT}</script>`,
        `<script module>${IMPORT.replace("sin", "sin as mathSin")}\nlet b = mathSin(2);</script>\n<script>${IMPORT}</script>`,
      ],
    ])("%j is fixed, and compiles", (text, output) => {
      expect(fix("A.svelte", text, settings)).toEqual({ fixed: true, messages: [], output });
      expect(loadTool("svelte/compiler").compile(output, {}).js.code).toContain('from "@binade/math"');
    });

    test.each(["", "<script></script>"])("with %j for a script, there is a report and no fix", (script) => {
      const messages = [{ messageId: "function" }];
      expect(fix("A.svelte", `${script}<p>{Math.sin(1)}</p>`, settings)).toMatchObject({ fixed: false, messages });
    });
  });

  test.each([
    ["y", IMPORT, "sin"],
    ["sin", IMPORT.replace("sin", "sin as mathSin"), "mathSin"],
  ])("in Vue the import goes into the script, and does not hide the template's %s", (shown, line, name) => {
    const component = (script: string) => `<template>{{ ${shown} }}</template>\n<script setup>\n${script}\n</script>`;
    const settings = { languageOptions: { parser: loadTool("vue-eslint-parser") } };
    const output = component(`${line}\nconst y = ${name}(1);`);
    expect(fix("A.vue", component("const y = Math.sin(1);"), settings)).toEqual({ fixed: true, messages: [], output });
  });
});

test("in HTML a module is fixed, and a classic script gets a suggestion", () => {
  // This plugin patches the ESLint that is installed beside it.
  const { Linter } = loadTool("eslint");
  const config = [{ files: ["*.html"], plugins: { html: loadTool("eslint-plugin-html") } }, deterministic];
  const page = (script: string) =>
    `<script>var y = Math.cos(1);</script>\n<script type="module">\nimport "a";\n${script}\n</script>`;

  const { output, messages } = new Linter().verifyAndFix(page("Math.sin(1);"), config, "index.html");
  expect(output).toBe(page(`${IMPORT}\nsin(1);`));
  expect(messages).toMatchObject([{ line: 1, suggestions: [{ desc: "Write `cos`." }] }]);
});
