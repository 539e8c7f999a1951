// Lets `./array` know the package's own math functions when it is given one, without importing them all.

const names = /* @__PURE__ */ new WeakMap<object, string>();

/** `f`, which is from now on known as the math function `name`, of one argument. */
export function unaryMath<F extends object>(name: string, f: F): F {
  names.set(f, name);
  return f;
}

/** The name of a math function of one argument, or `undefined` for anything else. */
export function unaryMathName(f: unknown): string | undefined {
  return names.get(f as object);
}
