// Rewrites a file so that it does what it did, and tells the runtime of each step that a number takes.
import { createHash } from "node:crypto";
import { pathToFileURL } from "node:url";
import { parse, type Program } from "acorn";
import { type FileRecord, PREFIX } from "../protocol.js";
import { ASSIGNMENT_RULES } from "./assignments.js";
import { CALL_RULES } from "./calls.js";
import { FUNCTION_RULES } from "./functions.js";
import { LITERAL_RULES } from "./literals.js";
import { Marks } from "./marks.js";
import { MEMBER_RULES } from "./members.js";
import { MODULE_RULES, rewriteProgram } from "./modules.js";
import { OPERATOR_RULES } from "./operators.js";
import { Positions } from "./positions.js";
import { STATEMENT_RULES } from "./statements.js";
import { quote, type Rules, runtime, Unit } from "./unit.js";
import { Variables } from "./variables.js";

export type SourceType = "module" | "commonjs";

const RULES: Rules = {
  ...MEMBER_RULES,
  ...OPERATOR_RULES,
  ...LITERAL_RULES,
  ...CALL_RULES,
  ...ASSIGNMENT_RULES,
  ...FUNCTION_RULES,
  ...STATEMENT_RULES,
  ...MODULE_RULES,
};

const SIGNATURE = `\n// Rewritten by ${PREFIX}\n`;

/** Parses `code` as the first of the types that fits it. If none does, it throws the first one's error. */
function parseAs(code: string, [sourceType, ...others]: readonly SourceType[]): [Program, SourceType] {
  try {
    return [parse(code, { ecmaVersion: "latest", sourceType, ranges: true }), sourceType];
  } catch (error) {
    try {
      if (others.length > 0) return parseAs(code, others);
    } catch {
      // The first error is the one to tell.
    }
    throw error;
  }
}

/** The rewritten code, with a source map. Code that has been rewritten already stays as it is. */
export function instrument(code: string, path: string, sourceTypes: readonly SourceType[]): string {
  if (code.includes(SIGNATURE)) return code;
  const [program, sourceType] = parseAs(code, sourceTypes);

  let prefix = PREFIX;
  while (code.includes(prefix)) prefix += "$";
  const key = createHash("sha256").update(code).digest("hex").slice(0, 12);
  const variables = new Variables(program, sourceType, prefix);
  const unit = new Unit({ code, key, prefix, variables, marks: new Marks(code) }, RULES);

  const positions = new Positions(code, path);
  const rewritten = unit.marks.resolve(rewriteProgram(unit, program), positions);
  const sites = unit.sites.map((node) => positions.recordOf(node));
  const record: FileRecord = { key, path, code, original: positions.original, sites };
  const map = { version: 3, sources: [pathToFileURL(path).href], names: [], mappings: rewritten.mappings };
  return [
    rewritten.code,
    SIGNATURE,
    `function ${prefix}load() { return ${runtime("load", quote(JSON.stringify(record)))}; }\n`,
    `//# sourceMappingURL=data:application/json;base64,${Buffer.from(JSON.stringify(map)).toString("base64")}\n`,
  ].join("");
}
