import type { Api, Call, Exports } from "./call.js";
import scalarCalls from "./main.js";

/** The calls of `./rounded`. */
export default function roundedCalls(entries: Record<string, Exports>, other: Api): Call[] {
  const calls = scalarCalls(entries, other, entries.rounded);
  return calls.map((call) => ({ ...call, args: (...floats) => [...call.args(...floats), "floor"] }));
}
