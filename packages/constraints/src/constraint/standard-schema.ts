import type { FloatLike } from "../values.js";

/** Version 1 of Standard Schema (standardschema.dev), by which validation libraries accept each other's schemas. */
export interface StandardSchema<Output, Input = FloatLike> {
  readonly version: 1;
  readonly vendor: string;
  /** The message of an issue is fit for a form, as in `must be at most 100`. */
  readonly validate: (
    value: unknown,
  ) => { readonly value: Output; readonly issues?: undefined } | { readonly issues: readonly { message: string }[] };
  readonly types?: { readonly input: Input; readonly output: Output } | undefined;
}
