// A library that leaves its exported types to the compiler, which must be able to name each in a declaration.
import type { FiniteRegion, Float, In } from "float/strict";
import { constrain, mul, Normalized, Positive, range, sinCos, sub, tryDiv } from "float/strict";

export const schema = { rate: Positive };
export const copy = { ...Normalized };
export const Port = range("Port", { gte: 1, lte: 65535 });
export const Percent = constrain(range("Percent", { gte: 0, lte: 100 }));

export const read = (text: string) => Positive.from(text);
export const tryRead = (text: string) => Positive.tryFrom(text);
export const area = (a: Positive, b: Positive) => mul(a, b);
export const ratio = (a: Positive, b: Positive) => tryDiv(a, b);
export const change = (a: Positive, b: Normalized) => sub(a, b);
export const turn = (angle: Positive) => sinCos(angle);
export const squared = <R extends FiniteRegion>(x: Float & In<R>) => mul(x, x);
