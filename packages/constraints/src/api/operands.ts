// The parameter types of the strict operations.
import type { In, Region } from "../constraint/regions.js";
import type { Result } from "../result.js";

/** An operand of a throwing form. `Rule` takes no part in the check: the compiler's error quotes it. */
// eslint-disable-next-line @typescript-eslint/no-unused-vars
export type Operand<Rule extends string, F, R extends Region> = F & In<R>;

/** A Float in the regions `R`. A plain one gives the compiler nothing to infer, so `R` is then every region. */
type Known<F, R extends Region> = (F & In<R>) | (Region extends R ? NoInfer<F> : never);

/** An operand of a `try…` form. */
export type TryOperand<F, R extends Region = Region> = Known<F, R> | Result<Known<F, R>> | undefined;

/** An operand of a `checked…` form. */
export type CheckedOperand<F, R extends Region = Region> = Known<F, R> | undefined;
