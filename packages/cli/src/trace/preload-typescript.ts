// Node imports this before a TypeScript program, which tsx compiles before it is rewritten.
import { isMainThread } from "node:worker_threads";
import { addHooks } from "../run/loader.js";
import { startTracing } from "./start.js";

if (isMainThread) await addHooks(startTracing());
