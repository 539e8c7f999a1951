import { Mistake } from "../terminal.js";

export const MOST_TEXTS = 4_000_000;

/** A list of strings that keeps them outside the heap, since six runs may have millions each. */
export class TextList {
  length = 0;
  #bytes = Buffer.alloc(0);
  // Memory that is never written to costs nothing.
  readonly #starts = new Uint32Array(MOST_TEXTS + 1);

  push(text: string): void {
    if (this.length === MOST_TEXTS) {
      throw new Mistake(`the program prints over ${MOST_TEXTS.toLocaleString("en")} numbers or lines; print fewer`);
    }
    const start = this.#starts[this.length];
    const mostEnd = start + 3 * text.length;
    if (mostEnd > this.#bytes.length) this.#bytes = Buffer.concat([this.#bytes], 2 * mostEnd);
    this.#starts[++this.length] = start + this.#bytes.write(text, start);
  }

  at(index: number): string {
    return this.#bytes.toString("utf8", this.#starts[index], this.#starts[index + 1]);
  }

  toArray(): string[] {
    return Array.from({ length: this.length }, (_, index) => this.at(index));
  }

  /** All the texts, with nothing between them. */
  joined(): Buffer {
    return this.#bytes.subarray(0, this.#starts[this.length]);
  }
}
