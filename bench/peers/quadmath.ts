// GCC's libquadmath as a peer, by way of quadmath.c.
import { execFileSync } from "node:child_process";
import type { Timer } from "../harness.js";
import { buildPeer } from "./build.js";

/** Times a function of libquadmath on the bytes of its first and second operands. */
export type Quadmath = (name: string, first: Uint8Array[], second: Uint8Array[]) => Timer;

/** Builds the peer. It gives `undefined` where gcc or libquadmath is missing. */
export function buildQuadmath(): Quadmath | undefined {
  const program = buildPeer("quadmath", "-lquadmath");
  if (program === undefined) return undefined;

  return (name, first, second) => {
    const input = Buffer.concat([...first, ...second]);
    return () => Number(execFileSync(program, [name], { input, encoding: "utf8" }));
  };
}
