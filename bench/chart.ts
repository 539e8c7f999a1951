// Draws ratios as dots on a logarithmic axis, in SVG.

/** By the label of each row, its ratio in each series that has one. */
export type Ratios = Map<string, Map<string, number>>;

/** Okabe and Ito's colours, which stay apart for the colour-blind. */
const COLOURS = ["#0072b2", "#e69f00", "#009e73", "#cc79a7"];

const WIDTH = 820;
const LEFT = 330;
const RIGHT = 790;
const TOP = 60;
const ROW_HEIGHT = 24;

const escape = (text: string): string => text.replaceAll("&", "&amp;").replaceAll("<", "&lt;");

function label(x: number, y: number, anchor: string, text: string): string {
  return `<text x="${x}" y="${y + 4}" text-anchor="${anchor}">${escape(text)}</text>`;
}

function line(x1: number, y1: number, x2: number, y2: number, colour: string): string {
  return `<path d="M${x1} ${y1}L${x2} ${y2}" stroke="${colour}"/>`;
}

function dot(x: number, y: number, series: number): string {
  return `<circle cx="${x}" cy="${y}" r="4" fill="${COLOURS[series]}"/>`;
}

/** The chart of `ratios`, with a colour for each of `series`. */
export function drawChart(ratios: Ratios, series: string[]): string {
  const powers = [...ratios.values()].flatMap((row) => [...row.values()].map(Math.log2));
  const least = Math.floor(Math.min(-1, ...powers));
  const greatest = Math.ceil(Math.max(1, ...powers));
  const xOf = (power: number): number => Math.round(LEFT + ((power - least) / (greatest - least)) * (RIGHT - LEFT));
  const bottom = TOP + ROW_HEIGHT * ratios.size;

  const parts = [label(RIGHT, bottom + 34, "end", "Our time over the peer's: left of 1, we are faster")];
  series.forEach((name, index) =>
    parts.push(dot(200 + 140 * index, 20, index), label(210 + 140 * index, 20, "start", name)),
  );
  for (let power = least; power <= greatest; power++) {
    parts.push(line(xOf(power), TOP - 16, xOf(power), bottom, power === 0 ? "#000" : "#ddd"));
    parts.push(label(xOf(power), bottom + 12, "middle", power < 0 ? `1/${2 ** -power}` : `${2 ** power}`));
  }
  [...ratios].forEach(([name, row], index) => {
    const y = TOP + ROW_HEIGHT * index;
    parts.push(label(LEFT - 14, y, "end", name), line(LEFT, y, RIGHT, y, "#eee"));
    // Each series has a height of its own, so that equal ratios do not hide each other.
    for (const [each, ratio] of row)
      parts.push(dot(xOf(Math.log2(ratio)), y - 4.5 + 3 * series.indexOf(each), series.indexOf(each)));
  });
  return [
    `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 ${WIDTH} ${bottom + 50}" font-family="sans-serif" font-size="13">`,
    `<rect width="100%" height="100%" fill="#fff"/>`,
    ...parts,
    "</svg>\n",
  ].join("\n");
}
