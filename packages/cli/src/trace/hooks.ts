// The module hooks, for whichever thread Node runs them in.
import type { LoadHook } from "node:module";
import { isMainThread } from "node:worker_threads";
import { settingsIn } from "../run/address.js";
import { openJournal } from "./journal.js";
import { rewriteLoaded } from "./modules.js";

export { inThisThread } from "./modules.js";

if (!isMainThread) openJournal(settingsIn<{ journal: string }>(import.meta.url).journal);

export const load: LoadHook = async (url, context, next) => rewriteLoaded(url, await next(url, context));
