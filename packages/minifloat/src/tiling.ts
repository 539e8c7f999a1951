// Which elements share a scale. Flat blocks are the tiles of a tensor with one row.
import { badArgument, wrongType } from "@binade/constraints/internal";

/** A tensor in row order, cut into tiles. Those at the edges may be short. */
export interface Tiling {
  readonly columns: number;
  readonly tileRows: number;
  readonly tileColumns: number;
}

const OPERATION = "dequantize";

function checkSize(name: string, size: unknown, least: 0 | 1): asserts size is number {
  if (typeof size !== "number") throw wrongType(OPERATION, `a number for ${name}`, size);
  if (Number.isInteger(size) && size >= least) return;
  throw badArgument(OPERATION, name, size, least === 1 ? "a positive integer" : "an integer that is not negative");
}

function sizesOf(name: string, pair: unknown, least: 0 | 1): [rows: number, columns: number] {
  if (!Array.isArray(pair)) throw wrongType(OPERATION, `[rows, columns] for ${name}, since blockSize is a tile`, pair);
  if (pair.length !== 2) {
    throw new RangeError(`${OPERATION}: ${name} must have length 2, for [rows, columns], not ${pair.length}`);
  }
  const [rows, columns]: unknown[] = pair;
  checkSize(`${name}[0]`, rows, least);
  checkSize(`${name}[1]`, columns, least);
  return [rows, columns];
}

function wrongLength(name: string, needed: number, reason: string, length: number): RangeError {
  return new RangeError(`${OPERATION}: ${name} must have length ${needed} for ${reason}, not ${length}`);
}

/** Throws unless a tensor of this `shape`, of any rank, has `codeCount` elements. */
export function checkShape(shape: unknown, codeCount: number): void {
  if (!Array.isArray(shape)) throw wrongType(OPERATION, "an array of sizes for shape", shape);
  shape.forEach((size, index) => checkSize(`shape[${index}]`, size, 0));
  const needed = (shape as number[]).reduce((product, size) => product * size, 1);
  if (codeCount !== needed) throw wrongLength("codes", needed, `a shape of ${shape.join(" by ") || "[]"}`, codeCount);
}

/** The tiling that a record describes, checked against its lengths. Only a tile needs `shape`. */
export function tilingOf(blockSize: unknown, shape: unknown, codeCount: number, scaleCount?: number): Tiling {
  if (!Array.isArray(blockSize)) {
    checkSize("blockSize", blockSize, 1);
    const blocks = Math.ceil(codeCount / blockSize);
    if (scaleCount === undefined || scaleCount === blocks)
      return { columns: codeCount, tileRows: 1, tileColumns: blockSize };
    throw wrongLength("scales", blocks, `${codeCount} codes in blocks of ${blockSize}`, scaleCount);
  }

  const [tileRows, tileColumns] = sizesOf("blockSize", blockSize, 1);
  const [rows, columns] = sizesOf("shape", shape, 0);
  checkShape([rows, columns], codeCount);
  const tiles = Math.ceil(rows / tileRows) * Math.ceil(columns / tileColumns);
  if (scaleCount === undefined || scaleCount === tiles) return { columns, tileRows, tileColumns };
  const layout = `${rows} by ${columns} codes in tiles of ${tileRows} by ${tileColumns}`;
  throw wrongLength("scales", tiles, layout, scaleCount);
}

/** Cuts the elements from `first` up to `last` into runs, each in one row of one tile, and calls `visit` on them in order. */
export function forEachRun(
  { columns, tileRows, tileColumns }: Tiling,
  first: number,
  last: number,
  visit: (start: number, end: number, tile: number) => void,
): void {
  const tilesAcross = Math.ceil(columns / tileColumns);
  for (let start = first; start < last;) {
    const row = Math.floor(start / columns);
    const rowStart = row * columns;
    const rowEnd = Math.min(rowStart + columns, last);
    const tilesAbove = Math.floor(row / tileRows) * tilesAcross;
    for (let across = Math.floor((start - rowStart) / tileColumns); start < rowEnd; across++) {
      const end = Math.min(rowStart + (across + 1) * tileColumns, rowEnd);
      visit(start, end, tilesAbove + across);
      start = end;
    }
  }
}
