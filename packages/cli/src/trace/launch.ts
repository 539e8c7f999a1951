// Runs the program in a process of its own, with the command's terminal, and outlives it.
import { type ChildProcess, spawn } from "node:child_process";
import { once } from "node:events";
import { writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { isatty } from "node:tty";
import { fileURLToPath } from "node:url";
import { addressOf } from "../run/address.js";
import { statusAfter } from "../run/child.js";
import { JOURNAL_VARIABLE } from "./journal.js";

/** In KiB. Rewritten functions have larger frames, and must recurse as deep. Linux and macOS give a process 8 MiB. */
const STACK_SIZE = 6000;

const FIRST_PROGRESS_SECONDS = 4;
const PASSING_MILLISECONDS = 100;

/** Node requires this in its other threads too, where Node 22 cannot require an ES module. */
function writeStarter(folder: string): string {
  const starter = join(folder, "start.cjs");
  const preload = JSON.stringify(fileURLToPath(addressOf("trace/preload.js")));
  writeFileSync(starter, `if (require("node:worker_threads").isMainThread) require(${preload});`);
  return starter;
}

function nodeOptions(file: string, folder: string): string[] {
  const stack = process.platform === "win32" ? [] : [`--stack-size=${STACK_SIZE}`];
  if (!/\.([cm]?ts|[jt]sx)$/.test(file)) return [...stack, `--require=${writeStarter(folder)}`];
  return [...stack, `--import=${addressOf("run/loader.js")}`, `--import=${addressOf("trace/preload-typescript.js")}`];
}

/** A signal is the program's to answer. A terminal sends its own to both processes, and so may the kill of a group. */
function passSignals(child: ChildProcess): void {
  let isCtrlCShared = [0, 1, 2].some(isatty);
  for (const signal of ["SIGINT", "SIGTERM", "SIGHUP", "SIGQUIT"] as const) {
    process.on(signal, () => {
      if (signal === "SIGINT" && isCtrlCShared) isCtrlCShared = false;
      else setTimeout(() => child.kill(signal), PASSING_MILLISECONDS).unref();
    });
  }
}

/** Calls `show` at doubling intervals, so that its lines are few among the program's own. Gives a way to stop. */
function everSoOften(show: (seconds: number) => void): () => void {
  let timer: NodeJS.Timeout;
  function showAt(seconds: number, elapsed: number): void {
    timer = setTimeout(
      () => {
        show(seconds);
        showAt(2 * seconds, seconds);
      },
      1000 * (seconds - elapsed),
    );
  }
  showAt(FIRST_PROGRESS_SECONDS, 0);
  return () => clearTimeout(timer);
}

export interface Launch {
  readonly file: string;
  readonly args: readonly string[];
  /** A file in a folder of the command's own. */
  readonly journal: string;
  /** A file descriptor, to keep the program's standard output from the command's. */
  readonly stdout: number | undefined;
  readonly showProgress: (seconds: number) => void;
}

/** Gives the program's exit status, as a shell would. */
export async function launch({ file, args, journal, stdout, showProgress }: Launch): Promise<number> {
  const child = spawn(process.execPath, [...nodeOptions(file, dirname(journal)), "--", file, ...args], {
    env: { ...process.env, [JOURNAL_VARIABLE]: journal },
    stdio: ["inherit", stdout ?? "inherit", "inherit"],
  });
  passSignals(child);
  const stopProgress = everSoOften(showProgress);
  const [code, signal] = await once(child, "exit");
  stopProgress();
  return code ?? statusAfter(signal);
}
