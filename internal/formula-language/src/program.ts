// A checked formula. It is a tree only where it chooses: the rest is a list of steps in the order of their evaluation,
// so a sum of 50,000 terms is no deeper than one of two. Each step defines a numbered slot, which later steps read.

/** What a function of the vocabulary takes and gives. */
export interface Signature {
  readonly operands: readonly ("float" | "integer")[];
  readonly gives: "float" | "condition";
}

/** The names that a formula can use for one kind of value, which a signature calls "float". */
export interface Vocabulary {
  readonly constants: readonly string[];
  readonly functions: ReadonlyMap<string, Signature>;
  /** Why this kind of value has no use for an operator such as `%`, or a numeral such as `inf`; if that is so. */
  readonly objection?: (text: string) => string | undefined;
}

/** Steps, and the slot that has their result. */
export interface Block<S = Step> {
  readonly steps: readonly S[];
  readonly result: number;
}

/** Evaluates one of two blocks, and never the other. `&&` and `||` are choices too. */
export interface Choice<S> {
  readonly kind: "choice";
  readonly slot: number;
  readonly condition: number;
  readonly ifTrue: Block<S>;
  readonly ifFalse: Block<S>;
}

/** A call of the vocabulary's function `name`. An operator has the name of its function, and `!` is "not". */
export interface Call {
  readonly kind: "call";
  readonly slot: number;
  readonly name: string;
  readonly operands: readonly number[];
}

/** A numeral is text that `parse` accepts, and an integer is an argument such as the second of `powi`. */
export type Step =
  | { readonly kind: "numeral"; readonly slot: number; readonly text: string }
  | { readonly kind: "constant"; readonly slot: number; readonly name: string }
  | { readonly kind: "integer"; readonly slot: number; readonly value: number }
  | Call
  | Choice<Step>;

/** The parameters have the first slots. There is a result for each text that was parsed. */
export interface Program<S = Step> {
  readonly parameterCount: number;
  readonly slotCount: number;
  readonly steps: readonly S[];
  readonly results: readonly number[];
}
