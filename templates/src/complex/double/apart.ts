/**
 * `run`, as a function that V8 compiles on its own. Inlined, it would share its caller's budget, and the steps that no
 * longer fit would box their numbers, at twice the time. V8 inlines no call that has had several targets, as this one has.
 */
export function apart<Run extends (...operands: never[]) => unknown>(run: Run): Run {
  // It would see through a plain constant.
  const cell = [run];
  return ((a: never, b: never, c: never, d: never) => cell[0](a, b, c, d)) as Run;
}
