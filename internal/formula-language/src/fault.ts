import type { Failure } from "@binade/constraints";
import { describe } from "@binade/constraints/internal";

/** The characters from `start` up to `end`. */
export interface Span {
  readonly start: number;
  readonly end: number;
}

/** What is wrong with a formula, and where. The message is the cause alone. */
export class Fault extends Error implements Span {
  readonly start: number;
  readonly end: number;
  readonly kind: "Syntax" | "Limit";
  /** For an unknown name, the known one that was likely meant, if there is one. */
  nearest: string | undefined;
  /** The text that the span is in, and its key if that is an entry of a record. */
  text = "";
  key: string | undefined;

  constructor(cause: string, { start, end }: Span, kind: Fault["kind"] = "Syntax") {
    super(cause);
    this.start = start;
    this.end = end;
    this.kind = kind;
  }

  /** The failure that `operation` reports. */
  toFailure(operation: string): Failure {
    const entry = this.key === undefined ? "" : `, the entry ${describe(this.key)}`;
    const hint = this.nearest === undefined ? "" : `; the nearest name is ${this.nearest}`;
    const place = `position ${this.start} of ${describe(this.text)}${entry}`;
    const message = `${operation}: ${this.message}${hint} (${place})`;
    return { kind: this.kind, value: this.text, message, position: this.start };
  }
}
