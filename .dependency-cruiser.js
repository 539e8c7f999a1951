// Which way imports may run, those of types too. It looks at the generated packages, where the families are chosen.

/** The parts of a precision's src/, from the lowest layer up. Any other folder is an entry on top, which none imports. */
const LAYERS = [["shared"], ["main", "index"], ["rounded", "strict"], ["array"], ["formula"]];

/** A part may import itself and the layers below it. */
function layerRule(parts, below) {
  return {
    name: "only-lower-layers",
    from: { path: `^(packages/b?f\\d+/src)/(${parts})[/.]` },
    to: { path: "^$1/", pathNot: `^$1/(${["$2", ...below.flat()].join("|")})[/.]` },
  };
}

const RULES = [
  // A class of AssemblyScript must hold its operators, and those of the wide formats' balls are unrolled in a template.
  { name: "no-circles", from: { pathNot: "/kernels/wide/math/(core|tables)/" }, to: { circular: true } },
  ...LAYERS.flatMap((parts, index) =>
    parts.filter((part) => part !== "index").map((part) => layerRule(part, LAYERS.slice(0, index))),
  ),
  layerRule("[\\w-]+", LAYERS),
  {
    name: "other-packages-by-name",
    from: { path: "^(packages/[^/]+|internal/[^/]+|playground|oracle)/" },
    to: { dependencyTypes: ["local"], pathNot: "^$1/" },
  },
];

export default {
  forbidden: RULES.map((rule) => ({ ...rule, severity: "error" })),
  options: {
    tsPreCompilationDeps: true,
    preserveSymlinks: true,
    doNotFollow: "node_modules|/(dist|lib)/",
    enhancedResolveOptions: { exportsFields: ["exports"], conditionNames: ["default"] },
  },
};
