// Long tables would be much of the time of an import. An engine reads JSON faster than code, and only scans a string.

/** The doubles in a JSON array. None has over 17 digits, which every engine reads alike. */
export function fromJson(json: string): Float64Array {
  return new Float64Array(JSON.parse(json) as number[]);
}

/** Gives what `make` makes, which is not before it is first needed. */
export function onDemand<T>(make: () => T): () => T {
  let made: T | undefined;
  return () => (made ??= make());
}
