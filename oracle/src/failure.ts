/** What `run` returns; or, if it throws, the kind of the `FloatError`, or the name of any other error. */
export function outcome<T>(run: () => T): T | string {
  try {
    return run();
  } catch (error) {
    const { kind, name } = error as Error & { kind?: string };
    return kind ?? name;
  }
}
