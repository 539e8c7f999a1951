// The catalogue as Markdown, for the API reference.
import { CATALOGUE } from "./index.js";
import { CONSTRAINTS, nameOf } from "./names.js";
import { axesOf, FINITE, type Operation, POWER, reachOf, resultOf } from "./operation.js";
import { type Regions, show } from "./regions.js";

const SHOWN = ["Positive", "NonNegative", "Normalized", "Symmetric"];

function table(head: string[], rows: string[][]): string {
  return [head, head.map(() => "-"), ...rows].map((cells) => `| ${cells.join(" | ")} |`).join("\n");
}

/** A bar would end the cell. */
function code(text: string): string {
  return text
    .split("|")
    .map((part) => `\`${part}\``)
    .join(" or ");
}

function callOf({ name, operands }: Operation): string {
  return code(`${name}(${operands.map((operand) => operand.name).join(", ")})`);
}

/** The type of the throwing form's result if every Float operand is in `regions`, or by default is as loose as it may be. */
function typeFor(operation: Operation, regions?: Regions): string {
  const domains = operation.operands.map(({ domain }) => domain.compiled ?? domain);
  const sets = domains.map((domain) => (domain === POWER ? domain.regions : (regions ?? domain.regions)));
  const compiles = sets.every((set, index) => set.every((region) => domains[index].regions.includes(region)));
  return compiles ? code(nameOf(reachOf(operation, sets))) : "–";
}

function demandsOf({ operands }: Operation): string {
  const demands = operands.map(({ name, domain }) => ({ name, rule: (domain.compiled ?? domain).rule }));
  return demands.flatMap(({ name, rule }) => (rule === FINITE.rule ? [] : `\`${name}\`: ${rule}`)).join("; ");
}

/** Each operation's domain, and its result type for some common operands. */
function summaryTable(): string {
  return table(
    ["Operation", "Domain, beyond Finite", "Any operands", ...SHOWN],
    CATALOGUE.map((operation) => [
      callOf(operation),
      demandsOf(operation),
      typeFor(operation),
      ...SHOWN.map((name) => typeFor(operation, CONSTRAINTS.get(name))),
    ]),
  );
}

function cellFor(operation: Operation, cell: readonly string[]): string {
  const isInDomain = axesOf(operation).every((axis, index) => axis.includes(cell[index]));
  const regions = isInDomain ? resultOf(operation, cell) : [];
  return regions.length === 0 ? "–" : code(show(regions));
}

/** The whole table of each operation that has one or two dimensions. */
function regionTables(): string {
  const withAxes = (count: number): Operation[] => CATALOGUE.filter((operation) => axesOf(operation).length === count);
  const unary = table(
    ["", ...FINITE.regions.map(code)],
    withAxes(1).map((operation) => [callOf(operation), ...FINITE.regions.map((x) => cellFor(operation, [x]))]),
  );
  const binary = withAxes(2).map((operation) => {
    const [rows, columns] = axesOf(operation);
    const lines = rows.map((a) => [code(a), ...columns.map((b) => cellFor(operation, [a, b]))]);
    return `### ${callOf(operation)}\n\n${table(["", ...columns.map(code)], lines)}`;
  });
  return [`### One operand\n\n${unary}`, ...binary].join("\n\n");
}

/** The page on the result types of `./strict`. */
export function resultTypesPage(): string {
  return `# Result types

## By constraint

The table gives the result of each operation of \`./strict\` for the loosest operands that compile, and for operands that all
have the type at the head of the column. A dash does not compile. For \`sinCos\` and \`lnGamma\` it shows the first of the pair.

${summaryTable()}

## By region

These tables give the regions that an operation can reach, in at least one of the six formats. The type of a result is the
union of the cells for its operands' regions. A dash marks operands for which the call always fails.

With two operands, the first picks the row and the second the column. For \`sum\` and \`product\`, a cell covers any number
of values from the two regions, or none. The columns of \`powi\` are classes of exponent, where \`even\` and \`odd\` start at
2 and 3. \`mulAdd(a, b, c)\` has the table of \`add(mul(a, b), c)\`, and \`clamp(x, low, high)\` that of
\`max(low, min(x, high))\`, for bounds that do not cross.

${regionTables()}
`;
}
