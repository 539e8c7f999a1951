// Node requires this before a JavaScript program. An `--import` would start that in a promise job, where it could tell.
import Module from "node:module";
import { inThisThread } from "./modules.js";
import { startTracing } from "./start.js";

/** From here on, hooks can be relied on to run in the program's own thread. */
const FIRST_MAJOR_WITH_HOOKS = 24;

const hooks = startTracing();
if (parseInt(process.versions.node) < FIRST_MAJOR_WITH_HOOKS) Module.register(hooks);
else (Module as unknown as { registerHooks(hooks: object): void }).registerHooks(inThisThread);
