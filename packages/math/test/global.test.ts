import { execFileSync } from "node:child_process";
import { afterEach, describe, expect, test } from "vitest";
import * as math from "../dist/index.js";
import { NAMES } from "./names.js";

const { install } = math;
const properties = (object = Math) => Object.getOwnPropertyDescriptors(object);
const ENGINES = properties();
const OURS = {
  ...ENGINES,
  ...Object.fromEntries(NAMES.map((name) => [name, { ...ENGINES[name], value: math[name] }])),
};

afterEach(() => void Object.defineProperties(Math, ENGINES));

const inNewProcess = (script: string, ...flags: string[]) =>
  execFileSync(process.execPath, [...flags, "--eval", script], { cwd: import.meta.dirname, encoding: "utf8" }).trim();

test("Math has our functions and all else of the engine's, which stays as it was", () => {
  expect(properties(math.Math)).toEqual(OURS);
  expect(String(math.Math)).toBe("[object Math]");
  for (const name of NAMES) expect(String(Math[name])).toContain("[native code]");
});

describe("install", () => {
  test("changes only the values of the functions, until it is undone", () => {
    const undo = install();
    expect(properties()).toEqual(OURS);
    undo();
    expect(properties()).toEqual(ENGINES);
  });

  test.each(["012", "021", "102", "120", "201", "210"])(
    "holds until three calls are undone in the order %s",
    (order) => {
      const undos = [install(), install(), install()];
      for (const index of order) {
        expect(properties()).toEqual(OURS);
        undos[index]();
        undos[index]();
      }
      expect(properties()).toEqual(ENGINES);
    },
  );

  test("acts afresh at each call, and puts back what it found", () => {
    const undoFirst = install();
    const patch = () => 0;
    Math.sin = patch;
    const undoSecond = install();
    expect(Math.sin).toBe(math.sin);
    undoSecond();
    expect([Math.sin, Math.cos]).toEqual([patch, math.cos]);
    undoFirst();
    expect(properties()).toEqual(ENGINES);
  });

  test("keeps unusual attributes, and copes with a getter and a missing function", () => {
    Object.defineProperties(Math, { sin: { writable: false, enumerable: true }, cos: { get: () => 0 } });
    delete Math.tan;
    const before = properties();
    const undo = install();
    expect(properties()).toEqual({ ...OURS, sin: { ...before.sin, value: math.sin } });
    undo();
    expect(properties()).toEqual(before);
  });

  test("names a read-only function, and changes nothing", () => {
    const script = `Object.defineProperty(Math, "pow", { writable: false, configurable: false });
      const { acos, install } = require("@binade/math");
      try { install() } catch (error) { console.log(String([Math.acos === acos, error])) }`;
    expect(inNewProcess(script)).toMatch(/^false,TypeError: install: Math\.pow is read-only/);
  });

  test.each(["012", "021", "102", "120", "201", "210"])("is undone by two copies in the order %s", async (order) => {
    const other = await import("../dist/standalone/index.js");
    expect(other.sin).not.toBe(math.sin);
    const undos = [install(), other.install(), install()];
    for (const index of order) {
      expect([math.sin, other.sin]).toContain(Math.sin);
      undos[index]();
    }
    expect(properties()).toEqual(ENGINES);
  });

  test.each([
    ["Object.seal(Math)", "22"],
    ["Object.preventExtensions(Math)", "22"],
    ["Object.freeze(Math)", "TypeError: install: Math.acos cannot be put back,0"],
    [
      'Object.defineProperty(Math, "pow", { writable: false, configurable: false })',
      "TypeError: install: Math.pow cannot be put back,0",
    ],
  ])("is undone wholly or not at all after %s", (lock, expected) => {
    const script = `const undo = require("@binade/math").install(), report = [];
      ${lock};
      try { undo() } catch (error) { report.push(String(error).split(". ")[0]) }
      const restored = ${JSON.stringify(NAMES)}.filter((name) => String(Math[name]).includes("[native code]"));
      console.log(String([...report, restored.length]));`;
    expect(inNewProcess(script)).toBe(expected);
  });

  test.each([[[]], [["--no-experimental-require-module"]]])("is called by ./install, with the flags %j", (flags) => {
    const script = `require("@binade/math/install");
      const { install, sin } = require("@binade/math");
      install()();
      console.log(String([Math.sin === sin, Math.sin.name]));`;
    expect(inNewProcess(script, ...flags)).toBe("true,sin");
  });
});
