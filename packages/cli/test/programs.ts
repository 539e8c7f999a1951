// The tests of `trace` on the files of programs/, for any Node.
import { spawnSync } from "node:child_process";
import { readdirSync, readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { commandIn } from "./binade.js";

const PROGRAMS = new URL("programs/", import.meta.url);
const FILES = Object.fromEntries(
  readdirSync(PROGRAMS).map((name) => [name, readFileSync(new URL(name, PROGRAMS), "utf8")]),
);

export function testPrograms(command?: string[]) {
  const { folder, binade } = commandIn(FILES, command);

  test.each(["syntax.cjs", "modules.mjs"])("%s cannot tell that it is traced", async (file) => {
    const plain = spawnSync(command?.[0] ?? process.execPath, [file, "a"], { cwd: folder, encoding: "utf8" });
    expect(plain.stderr).toBe("");
    const { stdout, stderr, status } = await binade("trace", file, "a");
    expect(stderr).not.toContain("warning");
    expect(stdout).toBe(plain.stdout);
    expect(status).toBe(plain.status);
  });

  test("a shadow follows its number along every route, or else no digit is claimed", async () => {
    const { prints, exitCode } = JSON.parse((await binade("trace", "--json", "routes.mjs")).stdout);
    const routes = FILES["routes.mjs"]
      .split("\n")
      .map((text, index) => ({ text, digits: prints.find(({ line }) => line === index + 1)?.digits }))
      .filter(({ text }) => /log\(|^void|stringify/.test(text));
    const digitsFor = (text: string) => (text.endsWith("// exact") ? 15 : text.endsWith("// unknown") ? null : 0);
    expect(routes).toEqual(routes.map(({ text }) => ({ text, digits: digitsFor(text) })));
    expect(exitCode).toBe(0);
  });
}
