import { readFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import prettier from "prettier";
import { expect, test } from "vitest";
import { regionTables, summaryTable } from "../codegen/catalogue/document.js";

const MARK = "<!-- The rest is generated from codegen/catalogue. To remake it: npx vitest run test/strict-docs -u -->";

test.each([
  ["strict.md", summaryTable],
  ["strict-regions.md", regionTables],
])("the tables of docs/%s are those of the catalogue", async (page, tables) => {
  const file = fileURLToPath(new URL(`../docs/${page}`, import.meta.url));
  const [prose] = readFileSync(file, "utf8").split(MARK);
  const generated = await prettier.format(tables(), { parser: "markdown" });
  await expect(`${prose}${MARK}\n\n${generated}`).toMatchFileSnapshot(file);
});
