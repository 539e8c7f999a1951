// The manual's page with no bundler, in Chromium, served from a project that installed the tarballs.
import { readFile } from "node:fs/promises";
import { createServer } from "node:http";
import { join } from "node:path";
import { afterAll, beforeAll, expect, test } from "vitest";
import { NUMBER_PACKAGES, publicEntries } from "../../scripts/packages.js";
import { launchChromium } from "./support/browsers.js";
import { close, listen } from "./support/loopback.js";
import { readRecipe } from "./support/project.js";
import { readJson } from "./support/repository.js";
import { installNumberPackages } from "./support/tarballs.js";

const { folder } = installNumberPackages();
let requests: string[] = [];

const server = createServer(async ({ url }, response) => {
  requests.push(url!);
  if (url === "/") return response.writeHead(200, { "content-type": "text/html" }).end(readRecipe("html"));
  const script = await readFile(join(folder, url!)).catch(() => undefined);
  response.writeHead(script ? 200 : 404, { "content-type": "text/javascript" }).end(script);
});

let origin: string;
let browser: Awaited<ReturnType<typeof launchChromium>>;
beforeAll(async () => {
  [origin, browser] = await Promise.all([listen(server), launchChromium()]);
});
afterAll(async () => {
  close(server);
  await browser.close();
});

async function openRecipe() {
  const page = await browser.newPage();
  requests = [];
  await page.goto(origin);
  return page;
}

test("the recipe shows an f128 sine, in at most 10 requests", async () => {
  const page = await openRecipe();
  // `bc -l` gives sin(10^22) = -0.85220084976718880177270589375302936826...
  expect(await page.textContent("body")).toBe("-0.8522008497671888017727058937530294");
  expect(requests.length).toBeLessThanOrEqual(10);
  expect(await page.evaluate(`import("float/strict").then(({ Positive }) => Positive.name)`)).toBe("Positive");
});

test.each(NUMBER_PACKAGES.flatMap(publicEntries))("%s loads by its URL in at most 10 requests", async (entry) => {
  const [name, ...subpath] = entry.split("/");
  const { exports } = readJson(folder, "node_modules/@binade", name, "package.json");
  const url = new URL(exports[[".", ...subpath].join("/")].node, `${origin}node_modules/@binade/${name}/`);

  const page = await openRecipe();
  requests = [];
  const names = await page.evaluate(`import("${url}").then(Object.keys)`);
  expect(names).toEqual(Object.keys(await import(`@binade/${entry}`)).sort());
  expect(requests.length).toBeLessThanOrEqual(10);
  await page.close();
});
