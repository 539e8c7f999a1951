// GCC's libquadmath as a peer, by way of quadmath.c.
import { execFileSync, spawnSync } from "node:child_process";
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import type { Timer } from "../harness.js";

/** Times a function of libquadmath on the bytes of its first and second operands. */
export type Quadmath = (name: string, first: Uint8Array[], second: Uint8Array[]) => Timer;

/** Builds the peer in a temporary folder. It gives `undefined` where gcc or libquadmath is missing. */
export function buildQuadmath(): Quadmath | undefined {
  const folder = mkdtempSync(join(tmpdir(), "binade-"));
  process.on("exit", () => rmSync(folder, { recursive: true }));

  const source = fileURLToPath(new URL("quadmath.c", import.meta.url));
  const program = join(folder, "quadmath");
  if (spawnSync("gcc", ["-O2", source, "-o", program, "-lquadmath"]).status !== 0) return undefined;

  return (name, first, second) => {
    const input = Buffer.concat([...first, ...second]);
    return () => Number(execFileSync(program, [name], { input, encoding: "utf8" }));
  };
}
