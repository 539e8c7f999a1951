import type { Float } from "#float";

export type Metres = Float;
export declare const height: Metres;
