// An ordinary call of every function in every entry. Each entry has a file of its name in this folder.
import { ENTRIES, subpathOf } from "../../codegen/entries.js";
import type { Api, Call, CallsOf, Exports } from "./call.js";

/** Loads an entry, such as "f32/strict". */
type Load = (entry: string) => Promise<Exports>;

const loadPublished: Load = (entry) => import(`@binade/${entry}`);

/** Every call of the precision `format`, named as in `strict tryAdd`. Its `from` is given a Float of `otherFormat`. */
export async function everyCall(format: string, otherFormat: string, load = loadPublished): Promise<Call[]> {
  const entries: Record<string, Exports> = {};
  for (const entry of ENTRIES) entries[entry] = await load(format + subpathOf(entry));
  const other = (await load(otherFormat)) as unknown as Api;

  const calls: Call[] = [];
  for (const entry of ENTRIES) {
    const { default: callsOf }: { default: CallsOf } = await import(/* @vite-ignore */ `./${entry}.js`);
    const prefix = entry === "main" ? "" : `${entry} `;
    calls.push(...callsOf(entries, other).map((call) => ({ ...call, name: prefix + call.name })));
  }
  return calls;
}
