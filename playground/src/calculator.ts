// Has a worker report on the latest formula. Work on an earlier one is dropped.
import type { Report } from "./report.js";

/** A new worker takes about this long to start, so quicker work is left to end. */
const PATIENCE_MILLISECONDS = 200;

/** Gives a function that asks for a report, or with no formula, for none. `onReport` gets nothing if the worker fails. */
export function calculator(onReport: (report: Report | undefined) => void): (formula: string | undefined) => void {
  let worker: Worker | undefined;
  let isReady = false;
  let wanted: string | undefined;
  let running: string | undefined;
  let timer: number | undefined;

  function stop(): void {
    worker?.terminate();
    clearTimeout(timer);
    worker = running = timer = undefined;
    isReady = false;
  }

  function finish(report: Report | undefined): void {
    const isWanted = running === wanted || (!isReady && wanted !== undefined);
    clearTimeout(timer);
    running = timer = undefined;
    if (report === undefined) stop();
    if (isWanted) {
      wanted = undefined;
      onReport(report);
    }
    if (wanted !== undefined) advance();
  }

  function start(): Worker {
    const started = new Worker(new URL("./worker.ts", import.meta.url), { type: "module" });
    started.onerror = () => started === worker && finish(undefined);
    started.onmessage = ({ data }: MessageEvent<Report | "ready">) => {
      if (started !== worker) return;
      if (data !== "ready") return finish(data);
      isReady = true;
      advance();
    };
    return started;
  }

  function advance(): void {
    worker ??= start();
    if (running !== undefined && running !== wanted) {
      timer ??= setTimeout(() => {
        stop();
        advance();
      }, PATIENCE_MILLISECONDS);
    } else if (isReady && running === undefined && wanted !== undefined) {
      running = wanted;
      worker.postMessage(running);
    }
  }

  return (formula) => {
    wanted = formula;
    advance();
  };
}
