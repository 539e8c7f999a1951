// Rewritten code carries marks that say where its pieces came from. They are taken out last, and become a source map.
import { encode, type SourceMapSegment } from "@jridgewell/sourcemap-codec";
import { LINE_BREAK, type Positions } from "./positions.js";

const FIRST_PRIVATE_CHARACTER = 0xe000;

export class Marks {
  readonly #sign: string;

  constructor(code: string) {
    let unit = FIRST_PRIVATE_CHARACTER;
    while (code.includes(String.fromCharCode(unit))) unit++;
    this.#sign = String.fromCharCode(unit);
  }

  /** What follows stands for the code at `offset`. */
  at(offset: number): string {
    return this.#sign + offset + this.#sign;
  }

  /** The same before a statement, where line breaks may be added to keep it on its line. */
  atStatement(offset: number): string {
    return `${this.#sign}+${offset}${this.#sign}`;
  }

  /** The code without its marks, and the mappings of its source map. */
  resolve(marked: string, positions: Positions): { code: string; mappings: string } {
    const lines: SourceMapSegment[][] = [[]];
    let code = "";
    let column = 0;

    function write(text: string): void {
      const [first, ...others] = text.split(LINE_BREAK);
      column = others.at(-1)?.length ?? column + first.length;
      others.forEach(() => lines.push([]));
      code += text;
    }

    function map(mark: string): void {
      const offset = Number(mark);
      if (mark.startsWith("+")) write("\n".repeat(Math.max(positions.inCode(offset).line + 1 - lines.length, 0)));
      const segments = lines[lines.length - 1];
      if (segments.at(-1)?.[0] === column) segments.pop();
      const original = positions.inOriginal(offset);
      segments.push([column, 0, original.line, original.column]);
    }

    marked.split(this.#sign).forEach((piece, index) => (index % 2 === 0 ? write(piece) : map(piece)));
    return { code, mappings: encode(lines) };
  }
}
