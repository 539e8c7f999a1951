// The built playground, in a browser, for the tests of a file or a group.
import { join } from "node:path";
import type { Browser, BrowserContextOptions, Page } from "playwright-core";
import { build, preview, type PreviewServer } from "vite";
import { afterAll, afterEach, beforeAll, expect } from "vitest";
import { ROOT } from "../../../codegen/paths.js";
import { scratchFolder } from "./shell.js";

const DESKTOP = { viewport: { width: 1200, height: 800 } };

/** Gives a function for the address, which is known once the tests run. */
export function servePlayground() {
  const site = { root: join(ROOT, "playground"), logLevel: "error", build: { outDir: scratchFolder() } } as const;
  let server: PreviewServer;
  beforeAll(async () => {
    await build(site);
    server = await preview({ ...site, preview: { host: "127.0.0.1", port: 0 } });
  });
  afterAll(() => server.close());
  return () => server.resolvedUrls!.local[0];
}

export function visitPlayground(address: () => string, launch: (url: string) => Promise<Browser>) {
  let browser: Browser;
  let page: Page;
  const errors: Error[] = [];

  /** Waits for the report on the formula. */
  const finished = () => page.waitForSelector('main[aria-busy="false"]', { state: "attached" });

  async function open(hash = "", device: BrowserContextOptions = DESKTOP) {
    await page?.context().close();
    page = await (await browser.newContext(device)).newPage();
    page.setDefaultTimeout(60_000);
    page.on("pageerror", (error) => errors.push(error));
    await page.goto(address() + hash);
    await finished();
  }

  async function type(text: string) {
    await page.fill("#formula", text);
    await finished();
  }

  const within = (name: string, selector: string) => page.locator(`.card[aria-label="${name}"] ${selector}`);

  async function read(name: string, selector: string) {
    await finished();
    return within(name, selector).textContent();
  }

  beforeAll(async () => {
    browser = await launch(address());
    await open();
  });
  afterEach(() => expect(errors.splice(0)).toEqual([]));
  afterAll(() => browser.close());

  return {
    page: () => page,
    open,
    type,
    finished,
    within,
    read,
    typed: () => page.inputValue("#formula"),
    bit: (name: string, place: number) => within(name, `[aria-label^="bit ${place},"]`),
  };
}
