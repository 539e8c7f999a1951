// One Node process, which leaves nothing running however it or the command ends.
import { type ChildProcess, spawn } from "node:child_process";
import { once } from "node:events";
import { closeSync, existsSync, fstatSync, openSync, readFileSync } from "node:fs";
import { constants } from "node:os";
import { join } from "node:path";
import type { Writable } from "node:stream";
import { pipeline } from "node:stream/promises";
import { announceIfLong } from "./progress.js";

const MOST_MEBIBYTES = 128;
const ERROR_BYTES_KEPT = 100_000;
const POLL_MILLISECONDS = 200;
const HAS_PROCESS_GROUPS = process.platform !== "win32";

export interface Job {
  readonly label: string;
  /** The address of a module for Node to import first, in the process and in those that it starts. */
  readonly preload: string;
  readonly args: readonly string[];
  readonly input: AsyncIterable<Buffer>;
  /** An empty folder for the output. */
  readonly folder: string;
  readonly mostSeconds: number;
}

export interface Outcome {
  /** As a shell gives it: 128 more than the number of a signal. */
  readonly exitCode: number;
  /** Why the run is no success, as a phrase. */
  readonly failure: string | undefined;
  /** As bytes, which take no room in the heap. */
  readonly stdout: Buffer;
  /** The end of it. */
  readonly stderr: string;
  readonly seconds: number;
}

export const statusAfter = (signal: NodeJS.Signals): number => 128 + constants.signals[signal];

/** What Node calls a pipe is a socket, which Linux will not open as `/dev/stdin`. Bash puts a true pipe between. */
function nodeCommand(args: readonly string[]): string[] {
  const node = [process.execPath, ...args];
  if (process.platform !== "linux" || !existsSync("/bin/bash")) return node;
  return ["/bin/bash", "--norc", "-p", "-c", 'exec "$@" < <(cat 2>/dev/null)', "bash", ...node];
}

function killWithDescendants(child: ChildProcess): void {
  try {
    if (HAS_PROCESS_GROUPS) process.kill(-(child.pid as number), "SIGKILL");
    else child.kill("SIGKILL");
  } catch {
    // All of them have ended already.
  }
}

export async function runNode({ label, preload, args, input, folder, mostSeconds }: Job): Promise<Outcome> {
  // Unlike a pipe, a file loses nothing when the program calls `process.exit`.
  const paths = ["stdout", "stderr"].map((name) => join(folder, name));
  const outputs = paths.map((path) => openSync(path, "a"));
  const [command, ...rest] = nodeCommand(["--import", preload, ...args]);
  // A process that is started with options of its own still reads the environment, and the other way round.
  const env = { ...process.env, NODE_OPTIONS: `${process.env.NODE_OPTIONS ?? ""} --import=${preload}` };
  const child = spawn(command, rest, { env, stdio: ["pipe", ...outputs], detached: HAS_PROCESS_GROUPS });
  const kill = (): void => killWithDescendants(child);
  process.prependListener("exit", kill);
  // A program need not read its input.
  pipeline(input, child.stdin as Writable).catch(() => {});

  const start = performance.now();
  const seconds = (): number => (performance.now() - start) / 1000;
  const printsTooMuch = (): boolean => outputs.some((output) => fstatSync(output).size > MOST_MEBIBYTES * 2 ** 20);
  const endAnnouncement = announceIfLong(label);
  let isLate = false;
  const watch = setInterval(() => {
    isLate = seconds() > mostSeconds;
    if (isLate || printsTooMuch()) kill();
  }, POLL_MILLISECONDS);

  const [code, signal] = await once(child, "exit");
  clearInterval(watch);
  endAnnouncement();
  kill();
  process.off("exit", kill);

  const isFlooded = printsTooMuch();
  outputs.forEach((output) => closeSync(output));
  const [stdout, errors] = paths.map((path) => (isFlooded ? Buffer.alloc(0) : readFileSync(path)));
  const stderr = errors.subarray(-ERROR_BYTES_KEPT).toString();

  function failure(): string | undefined {
    if (isFlooded) return `printed over ${MOST_MEBIBYTES} MiB`;
    if (code === 0) return undefined;
    if (isLate) return `was stopped after ${Math.round(seconds())} s (see --timeout)`;
    return signal === null ? `failed with exit code ${code}` : `was ended by ${signal}`;
  }
  return { exitCode: code ?? statusAfter(signal), failure: failure(), stdout, stderr, seconds: seconds() };
}
