import type { Readable } from "node:stream";

/**
 * Gives a function that reads `source` from its start at each call. It asks for no more than a run takes, so input
 * that never ends holds nothing up.
 */
export function replayable(source: Readable): () => AsyncGenerator<Buffer> {
  const reader = source[Symbol.asyncIterator]();
  const chunks: Promise<IteratorResult<Buffer>>[] = [];

  return async function* () {
    for (let index = 0; ; index++) {
      const { done, value } = await (chunks[index] ??= reader.next());
      if (done) return;
      yield value;
    }
  };
}
