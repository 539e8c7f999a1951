// `declaration: true` under pnpm, where a project can reach only the package that it installed, and not that one's
// dependencies. A failure here means that an entry must export the type that the compiler's error names.
import { join } from "node:path";
import { beforeAll, describe, expect, test } from "vitest";
import { NUMBER_PACKAGES, publicEntries } from "../../scripts/packages.js";
import { newProject, readProgram } from "./support/project.js";
import { exportAllReachable } from "./support/reachable.js";
import { scratchFolder } from "./support/shell.js";
import { pack } from "./support/tarballs.js";
import { toolchain, TSC } from "./support/toolchains.js";

const scratch = scratchFolder();
const overrides: Record<string, string> = {};

beforeAll(async () => {
  for (const [name, path] of Object.entries(await pack(scratch, NUMBER_PACKAGES))) overrides[name] = `file:${path}`;
});

// The precisions have one API, so f32 stands for all.
describe.each(NUMBER_PACKAGES.filter(({ name, kind }) => kind === "library" || name === "f32"))("$name", (subject) => {
  const name = `@binade/${subject.name}`;
  const entries = publicEntries(subject).map((entry) => `@binade/${entry}`);
  let project: ReturnType<typeof newProject>;

  beforeAll(async () => {
    project = newProject(join(scratch, subject.name), {
      dependencies: { [name]: overrides[name] },
      pnpm: { overrides },
    });
    const store = `--store-dir=${join(scratch, "store")}`;
    await project.run("node", toolchain("pnpm/bin/pnpm.cjs"), "install", "--offline", store);
  });

  /** One file at a time, since the compiler also names a type through an entry that some other file imports. */
  async function expectDeclarations(source: string) {
    project.write("library.ts", source);
    for (const version of ["6", "7", "5.4"] as const) {
      const options = { declaration: true, emitDeclarationOnly: true, skipLibCheck: true };
      await project.tsc(["library.ts"], options, TSC[version]);
      const imported = project.read("library.d.ts").matchAll(/(?:from |import\()"(.*?)"/g);
      const foreign = Array.from(imported, ([, path]) => path).filter((path) => !entries.includes(path));
      expect(new Set(foreign), `TypeScript ${version}`).toEqual(new Set());
    }
  }

  test.each(entries)("all that %s exports, takes or returns can be named", async (entry) => {
    project.write("library.ts", `import * as entry from "${entry}";`);
    await expectDeclarations(exportAllReachable(join(project.folder, "library.ts"), entry));
  });

  if (subject.kind === "precision") {
    test("so can the types that it infers", () => expectDeclarations(readProgram("library.ts", name)));
  }
});
