import { present } from "@binade/memory";
import * as backend from "../shared/backend/index.js";
import type { Float } from "../shared/float.js";
import { ZERO } from "../shared/limits.js";
import * as parameters from "../shared/parameters.js";
import { viewOf } from "./column.js";

const { read } = backend;
const BYTES = parameters.BYTES;

/** A base that makes an iterator iterable, and gives it `map`, `take` and so on where the engine has them. */
function iteratorBase(): new () => object {
  function Base(): void {}
  Base.prototype = Object.getPrototypeOf(Object.getPrototypeOf([].values()));
  return Base as unknown as new () => object;
}

/** Iterates over an array's memory. Engines inline `next` into a loop, which they cannot do with a generator. */
export const Elements: new (bytes: Uint8Array) => Iterator<Float> = /* @__PURE__ */ (() =>
  class extends iteratorBase() {
    readonly bytes: Uint8Array;
    readonly view: DataView;
    offset = 0;

    constructor(bytes: Uint8Array) {
      super();
      this.bytes = present("iterator", "the array", bytes);
      this.view = viewOf(bytes);
    }

    next(): IteratorResult<Float> {
      const { bytes, offset } = this;
      const done = offset >= bytes.length;
      let value = ZERO;
      if (done) {
        present("iterator", "the array", bytes);
      } else {
        value = read(this.view, offset, true);
        this.offset = offset + BYTES;
      }
      // One object, made in one place, is one that the engine need not make.
      return { value: done ? undefined : value, done } as IteratorResult<Float>;
    }
  })();
