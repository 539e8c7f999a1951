// A git URL installs the root package, which builds itself and holds all the others.
import { readdirSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { beforeAll, expect, test } from "vitest";
import { expectedOutput, newProject } from "./support/project.js";
import { copyRepository, PRECISIONS } from "./support/repository.js";
import { scratchFolder } from "./support/shell.js";

const scratch = scratchFolder();
const { folder, run, compile } = newProject(join(scratch, "project"));

beforeAll(async () => {
  const copy = join(scratch, "repository");
  await copyRepository(copy);
  await run("npm", "install", "--prefer-offline", `git+${pathToFileURL(copy)}`);
});

test("brings one package, with the precisions in it", () => {
  const list = (path: string) => readdirSync(join(folder, path)).filter((name) => !name.startsWith("."));
  expect(list("node_modules")).toEqual(["binade"]);
  expect(list("node_modules/binade/packages").sort()).toEqual(PRECISIONS.toSorted());
});

test.each(PRECISIONS)("a program runs as binade/%s, by import and by require", async (name) => {
  await compile(`binade/${name}`);
  expect(await run("node", "main.js")).toBe(expectedOutput(name));
  expect(await run("node", "main.cjs")).toBe(expectedOutput(name));
});

test("binade/exact and binade/constraints are the copies that the precisions use", async () => {
  const script = `
    const [f32, exact, constraints] = ["f32", "exact", "constraints"].map((name) => require("binade/" + name));
    console.log(exact.toString(exact.from(f32.from("0.1"))), constraints.FloatError === f32.FloatError);`;
  expect(await run("node", "--eval", script)).toBe("0.100000001490116119384765625 true");
});
