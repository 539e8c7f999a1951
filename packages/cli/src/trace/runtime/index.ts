// All that rewritten code calls.
import { runInThisContext } from "node:vm";
import { RUNTIME } from "../protocol.js";
import { compare } from "./branches.js";
import * as callees from "./callees.js";
import { apply, begin, beginNew, beginSuper, construct, end, unrecorded } from "./calls.js";
import { disguise } from "./disguise.js";
import { exportedByCommonJs } from "./commonjs.js";
import { exported, imported, renamed } from "./exports.js";
import { writeAllFindings } from "./findings.js";
import { delegate, loop, loopAsync, spread, unpackList } from "./iteration.js";
import { modelArrays } from "./models/arrays.js";
import { modelCallbacks } from "./models/callbacks.js";
import { modelCollections } from "./models/collections.js";
import { modelFunctions } from "./models/functions.js";
import { modelIterators } from "./models/iterators.js";
import { modelMath } from "./models/math.js";
import { modelObjects } from "./models/objects.js";
import { modelPromises } from "./models/promises.js";
import { modelText } from "./models/text.js";
import { offer } from "./offers.js";
import * as operators from "./operators.js";
import * as patterns from "./patterns.js";
import { interpolate } from "./prints.js";
import { attach, attachList, forget, get, getGlobal, note, noteAll, put, putGlobal } from "./properties.js";
import { load } from "./sites.js";

const HELPERS = {
  ...{ load, offer, compare, interpolate, exported, exportedByCommonJs, imported, renamed },
  ...{ apply, construct, begin, beginNew, beginSuper, end, unrecorded },
  ...{ delegate, loop, loopAsync, spread, unpackList },
  ...{ attach, attachList, forget, get, getGlobal, note, noteAll, put, putGlobal },
  ...callees,
  ...operators,
  ...patterns,
};

const MODELS = [
  modelArrays,
  modelCallbacks,
  modelCollections,
  modelFunctions,
  modelIterators,
  modelMath,
  modelObjects,
  modelPromises,
  modelText,
];

export function startRuntime(): void {
  for (const addModels of MODELS) addModels();
  disguise();
  process.on("exit", writeAllFindings);

  // As the fields of one literal behind a constant, the helpers are constants to the engine, which can inline them.
  const names = Object.keys(HELPERS).join(", ");
  Object.assign(globalThis, { [`${RUNTIME}helpers`]: HELPERS });
  runInThisContext(`const ${RUNTIME} = (({ ${names} }) => ({ ${names} }))(${RUNTIME}helpers);`);
  Reflect.deleteProperty(globalThis, `${RUNTIME}helpers`);
}
