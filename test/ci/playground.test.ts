// The built playground, in Chromium. With SCREENSHOTS set to a folder, it saves pictures there.
import { join } from "node:path";
import { FUNCTIONS } from "@binade/formula-language";
import { describe, expect, test } from "vitest";
import { launchChromium } from "./support/browsers.js";
import { servePlayground, visitPlayground } from "./support/playground.js";
import { PRECISIONS } from "./support/repository.js";

const PHONE = { viewport: { width: 360, height: 740 }, deviceScaleFactor: 2, isMobile: true, hasTouch: true };

const { page, open, type, typed, within, read, bit } = visitPlayground(servePlayground(), launchChromium);

async function photograph(file: string) {
  if (process.env.SCREENSHOTS === undefined) return;
  const { y } = (await page().locator("footer").boundingBox())!;
  const clip = { x: 0, y: 0, width: page().viewportSize()!.width, height: y - 8 };
  await page().screenshot({ path: join(process.env.SCREENSHOTS, file), fullPage: true, clip });
}

describe("results", () => {
  test("0.1 + 0.2 stands in all six precisions, as the engine's own doubles have it", async () => {
    expect(await page().locator(".card h2").allTextContents()).toEqual(PRECISIONS);
    expect(await page().textContent("#reference")).toBe("0.3");
    expect(await read("f64", ".shortest")).toBe(String(0.1 + 0.2));
    expect(await read("f64", ".exact")).toBe((0.1 + 0.2).toFixed(52));
    expect(await read("f64", ".below")).toBe(String(0.1 + 0.2 - 2 ** -54));
    expect(await read("f64", ".above")).toBe(String(0.1 + 0.2 + 2 ** -54));
    expect(await read("f64", ".bits")).toBe(0x3fd3333333333334n.toString(2).padStart(64, "0"));
    const widths = ["sign", "exponent", "significand"].map((field) => within("f64", `.${field}`).count());
    expect(await Promise.all(widths)).toEqual([1, 11, 52]);
    await photograph("playground.png");
  });

  test("digits are wrong from where the error begins", async () => {
    expect(await read("f64", ".shortest mark")).toBe("4");
    expect(await read("f64", ".error")).toBe("+0.8 ulp");
    // 1228 / 4096 is 0.2998046875, and 0.3 is 1228.8 / 4096.
    expect(await read("f16", ".exact mark")).toBe("8046875");
    expect(await read("f16", ".error")).toBe("-0.8 ulp");

    await type("16777217");
    expect(await read("f32", ".shortest mark")).toBe("6");
    expect(await read("f32", ".error")).toBe("-0.5 ulp");
    expect(await read("f16", ".error")).toBe("infinite error");
    expect(await within("f64", "mark").count()).toBe(0);
  });

  test.each([
    // K. C. Ng, "Argument reduction for huge arguments", and Ramanujan's constant.
    ["sin(1e22)", "-0.852200849767188801772"],
    ["exp(pi * sqrt(163))", "262537412640768743.99999999999925007"],
    ["1 / 3", "0.33333"],
  ])("the true value of %s starts with %s", async (formula, start) => {
    await type(formula);
    expect((await page().textContent("#reference"))!.slice(0, start.length + 2)).toBe(`≈ ${start}`);
  });

  test.each([
    ["-2^2 + 2**3^2 % 500 × 2 − 1", "19"],
    ["0x1.8p-1 + 1_000 + .5e+1", "1005.75"],
    ["floor(0.29 * 100) + ceil(-1.5) + round(-2.5)", "25"],
    ["(1e400 + 1) - 1e400", "1"],
    ["log(8, 2) * sqrt(2)^2", "≈ 6"],
    ["exp(1e-200) - 1", "≈ 1e-200"],
    ["sin(π)", "≈ 0"],
    ["Max(1, 2) > e ? 0 : MidPoint(1, 2)", "1.5"],
    ["clamp(1, 3, 2)", "NaN"],
    ["1e-78000", "1e-78000"],
    ["1 / 0", "Infinity"],
    ["sqrt(-1)", "NaN"],
    ["1e999999999999", "≈ 1e+999999999999"],
    ["exp(1e30)", "unknown"],
    ["1 + EPSILON", "none"],
  ])("the true value of %s is %s", async (formula, value) => {
    await type(formula);
    expect(await page().textContent("#typo")).toBe("");
    expect(await page().textContent("#reference")).toBe(value);
  });

  test("every example, constant and function that the page lists works", async () => {
    const names = async (selector: string) => (await page().textContent(selector))!.split(" ");
    const formulas = [...(await page().locator("#examples button").allTextContents()), ...(await names("#constants"))];
    for (const name of await names("#functions")) {
      const { operands, gives } = FUNCTIONS.get(name)!;
      const call = `${name}(${["0.5", "3", "4"].slice(0, operands.length).join(", ")})`;
      formulas.push(gives === "condition" ? `${call} ? 1 : 0` : call);
    }
    for (const formula of formulas) {
      await type(formula);
      expect(await page().textContent("#typo"), formula).toBe("");
    }
  });

  test("a long decimal unfolds", async () => {
    await type("MAX");
    await within("f64", ".more").click();
    expect((await read("f64", ".exact"))!.replace(".", "")).toBe(`${BigInt(Number.MAX_VALUE)}e+308`);
  });
});

describe("the minifloats", () => {
  const column = (selector: string) => page().locator(`#minifloats tbody ${selector}`).allTextContents();

  test("are folded away until they are asked for", async () => {
    await open("#q=0.3");
    expect(await page().locator("#minifloats table").isVisible()).toBe(false);
    await page().click("#minifloats summary");
    expect(await page().locator("#minifloats table").isVisible()).toBe(true);
    expect(await column("th")).toEqual(["E4M3", "E5M2", "E2M1"]);
    expect(await column(".code")).toEqual(["00101010", "00110101", "0001"]);
  });

  test.each([
    ["0.1 + 0.2", "0.3125", "0.3125", "0.5"],
    ["2.5", "2.5", "2.5", "2"],
    // No precision holds this, and each would make a tie of it.
    ["2.5 + 1e-90", "2.5", "2.5", "3"],
    ["-1e-400", "-0", "-0", "-0"],
    ["-0", "-0", "-0", "-0"],
    ["sqrt(2)^2 + 0.5", "2.5", "2.5", "cannot be decided"],
    ["1000", "NaN", "1024", "6"],
    ["-1 / 0", "NaN", "-Infinity", "-6"],
    ["sqrt(-1)", "NaN", "NaN", "has no NaN"],
  ])("round %s to %s, %s and %s", async (formula, ...values) => {
    await type(formula);
    expect(await column(".value")).toEqual(values);
  });
});

describe("typos", () => {
  test.each([
    ["1 + sine(2)", "sine", "There is no function named sine (character 5)."],
    ["π × π + 2π", "π", "An operator is missing before this: for a product, write 2*π (character 10)."],
    ["2 * x", "x", "There is no constant named x (character 5)."],
    ["constructor(1)", "constructor", "There is no function named constructor (character 1)."],
    ["sqrt 2", "sqrt", "sqrt is a function: write sqrt(…) (character 1)."],
    ["log(2)", "log", "log takes two operands: log(x, base), or ln(x) (character 1)."],
    ["1 + 1.5px", "1.5px", "1.5px is not a number (character 5)."],
    ["1 + * 2", "*", "A number is missing here (character 5)."],
    ["1 +", " ", "A number is missing here (character 4)."],
    [" ", " ", "The formula is empty: write a number, or a sum such as 1 + 2 (character 2)."],
    ["2 (3)", "(", "An operator is missing before this (character 3)."],
    ["2 * (1 + (3)", "(", "This bracket is never closed (character 5)."],
    ["1 + 2)", ")", "This bracket was never opened (character 6)."],
    ["1,5", ",", "Write decimals with a point, and thousands with _ or nothing (character 2)."],
    ["2 * (1,5)", "(1,5)", "Only a function takes commas (character 5)."],
  ])("%j is pointed at", async (formula, fault, message) => {
    await type(formula);
    expect(await page().textContent("#typo mark")).toBe(fault);
    expect(await page().textContent("#typo p")).toBe(message);
    expect(await page().getAttribute("#formula", "aria-invalid")).toBe("true");
  });

  test("markup stays text", async () => {
    const markup = "<b>1</b>";
    await open(`#q=${encodeURIComponent(markup)}`);
    expect(await page().textContent("#typo code")).toBe(markup);
    expect(await page().locator("#typo b").count()).toBe(0);
  });
});

describe("controls", () => {
  test("the address holds the formula", async () => {
    await type("1 + 2 % 5");
    await open(new URL(page().url()).hash);
    expect(await typed()).toBe("1 + 2 % 5");
    expect(await read("f256", ".shortest")).toBe("3");
  });

  test("a click flips a bit or steps to a neighbour, and Back undoes it", async () => {
    await open("#q=1");
    await bit("f32", 22).click();
    expect(await typed()).toBe("1.5");
    await bit("f16", 15).click();
    expect(await read("f128", ".shortest")).toBe("-1.5");
    await within("f128", ".below").click();
    expect(await typed()).toBe(`-0x1.8${"0".repeat(26)}1p+0`);

    await page().goBack();
    await expect.poll(typed, { timeout: 30_000 }).toBe("-1.5");
  });

  test("the keyboard reaches and flips every bit", async () => {
    await open("#q=1");
    await within("f16", ".above").focus();
    for (const key of ["Tab", "End", "ArrowLeft", "Space"]) await page().keyboard.press(key);
    expect(await typed()).toBe(String(1 + 2 ** -9));
    for (const key of ["Home", "Enter", "Tab", "Enter"]) await page().keyboard.press(key);
    expect(await typed()).toBe(String(-1 - 2 ** -7));
  });

  test("a phone needs no sideways scrolling, and a finger can hit a bit", async () => {
    await open("#q=sin(1e22)", { ...PHONE, colorScheme: "dark" });
    await page().tap("#minifloats summary");
    expect(await page().evaluate(() => document.documentElement.scrollWidth)).toBe(PHONE.viewport.width);
    const { width, height } = (await bit("f256", 0).boundingBox())!;
    expect(Math.min(width, height)).toBeGreaterThanOrEqual(24);
    await photograph("playground-phone.png");

    await bit("f64", 63).tap();
    expect(await read("f64", ".shortest")).toBe("0.8522008497671888");
  });
});
