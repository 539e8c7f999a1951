const QUIET_MILLISECONDS = 1000;
const CLEAR_LINE = "\r\x1b[K";

/** Tells standard error of a run that takes long. Gives a function for its end, which on a terminal clears the line. */
export function announceIfLong(label: string): () => void {
  const isTerminal = process.stderr.isTTY && process.env.TERM !== "dumb";
  let isShown = false;
  const timer = setTimeout(() => {
    process.stderr.write(`Running in ${label}${isTerminal ? "… " : "\n"}`);
    isShown = true;
  }, QUIET_MILLISECONDS);

  return () => {
    clearTimeout(timer);
    if (isTerminal && isShown) process.stderr.write(CLEAR_LINE);
  };
}
