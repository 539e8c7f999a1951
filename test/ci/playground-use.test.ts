// What a new user does to the playground, in Chromium and in Firefox.
import type { Locator } from "playwright-core";
import { describe, expect, test } from "vitest";
import { launchChromium, launchFirefox } from "./support/browsers.js";
import { servePlayground, visitPlayground } from "./support/playground.js";

const address = servePlayground();

describe.each([
  ["Chromium", launchChromium],
  ["Firefox", launchFirefox],
])("in %s", (_, launch) => {
  const { page, open, type, finished, typed, within, read, bit } = visitPlayground(address, launch);
  const text = (selector: string) => page().textContent(selector);

  async function backGives(expected: string) {
    await page().evaluate(() => history.back());
    await expect.poll(typed, { timeout: 30_000 }).toBe(expected);
  }

  test("a long formula has its value, and a longer one meets the limit", async () => {
    await type(`${"1+".repeat(2500)}1`);
    expect(await text("#reference")).toBe("2501");
    await type(`${"1+".repeat(50_000)}1`);
    expect(await text("#typo p")).toBe("A formula is limited to 100,000 characters (character 100,001).");
    expect(await text("#typo code")).toBe(`…${"1+".repeat(20)}1`);
  });

  test("a fault's mark is on its characters", async () => {
    await type("π × 2 − 😀");
    expect(await text("#typo mark")).toBe("😀");
    expect(await text("#typo p")).toContain("(character 9)");
  });

  test("a pasted bit pattern is offered as a value", async () => {
    await type("-1.5");
    const row = (await read("f32", ".pattern"))!;
    for (const pasted of [row, row.split(" ")[0], (await read("f32", ".bits"))!]) {
      await type(pasted);
      await page().click("#hint button");
      expect(await typed()).toBe("-1.5");
    }
    await type("0x3c00");
    expect(await text("#hint")).toContain("read as a hexadecimal integer");
    expect(await page().locator("#hint .digits").allTextContents()).toEqual(["1", "0.0078"]);
  });

  test("costly work holds nothing up, and is dropped", async () => {
    // This would take the whole budget of time.
    await page().fill("#formula", Array.from({ length: 50 }, () => "floor(gamma(1/3) / gamma(1/3))").join("+"));
    expect(await page().getAttribute("main", "aria-busy")).toBe("true");
    await type("1 + 1");
    expect(await text("#reference")).toBe("2");
  });

  test("the digits that are not proved are marked", async () => {
    await type("(sqrt(2)^2 - 2) * 1e3000 + 1 / 3");
    expect(await text("#reference mark")).toHaveLength(2);
    expect(await text("#remark")).toMatch(/^Only the first \d+ digits could be proved/);
  });

  test("a NaN keeps its bits, in the address too", async () => {
    await open("#q=1.5");
    await bit("f16", 14).click();
    await bit("f16", 0).click();
    expect(await typed()).toBe("NaN");
    await open(await page().evaluate(() => location.hash));
    expect(await read("f16", ".pattern")).toBe("0x7e01, nan");
    await bit("f16", 14).click();
    expect(await typed()).toBe(String(1.5 + 2 ** -10));
  });

  test.each([1200, 360])("at a width of %i, no control moves under the pointer", async (width) => {
    const controls: [string, () => Locator][] = [
      ["floor(sqrt(2)^2)", () => bit("f256", 254)],
      ["0x3c00", () => bit("f64", 62)],
      ["0", () => within("f128", ".below")],
      ["1 / 3", () => within("f16", ".above")],
    ];
    await open("", { viewport: { width, height: 800 } });
    for (const [formula, control] of controls) {
      await type(formula);
      const place = () => control().evaluate((it) => [it.getBoundingClientRect().top + scrollY, it.clientWidth]);
      const before = await place();
      for (let click = 0; click < 2; click++) {
        await control().click();
        await finished();
        const after = await place();
        expect(
          after.map((length, index) => Math.abs(length - before[index]) < 1),
          formula,
        ).toEqual([true, true]);
      }
    }
  });

  test("Back undoes a run of typing, or a click, and loses neither", async () => {
    await open("#q=1");
    await bit("f16", 9).click();
    await page().focus("#formula");
    for (const key of ["End", "+", "2", "Enter", "5", "Control+a", "7"]) await page().keyboard.press(key);
    for (const earlier of ["1.5+25", "1.5+2", "1.5", "1"]) await backGives(earlier);
  });
});
