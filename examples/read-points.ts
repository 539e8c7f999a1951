// Reads two columns of numbers from a CSV file, as spreadsheets and people save them. Each is rounded once, from its text.
import { readFileSync } from "node:fs";
import { parse } from "csv-parse/sync";
import * as float from "#float";

/** The points, and what the header calls their columns. */
export interface Points {
  readonly names: string[];
  readonly points: float.Float[][];
}

interface Row {
  readonly line: number;
  readonly cells: string[];
}

/** The comma comes last, since beside any other it is a decimal mark. */
const DELIMITERS = ["\t", ";", "|", ","];

/** Whether a cell is meant as a number, however well it is written. */
const isNumeric = (cell = ""): boolean => /^[-+−]?[.,]?\d[\d.,\s]*(e[-+]?\d+)?$/i.test(cell);

function rowsOf(bytes: Buffer, delimiter: string): Row[] {
  const rows: Row[] = [];
  parse(bytes, {
    delimiter,
    bom: true,
    record_delimiter: ["\r\n", "\n", "\r"],
    relax_column_count: true,
    relax_quotes: true,
    on_record(cells, { lines }) {
      if (cells.some((cell) => cell.trim() !== "")) rows.push({ line: lines, cells: cells.map((cell) => cell.trim()) });
      return null;
    },
  });
  return rows;
}

/** The mark of the first number that has only one reading: 1,234 may have a decimal comma, or groups. */
function decimalMarkOf(cells: string[]): string {
  const marked = cells.filter((cell) => /[.,]/.test(cell));
  const clear = marked.find((cell) => !/^[-+−]?[1-9]\d{0,2}[.,]\d{3}$/.test(cell));
  if (clear === undefined && marked.length > 0) {
    throw new Error(
      `${marked[0]} has two readings: say which mark is the decimal one, with --decimal . or --decimal ,`,
    );
  }
  return clear?.includes(",") ? "," : ".";
}

/** The points in the columns that the header calls `names`, or else the only two with numbers. Titles are skipped. */
export function readPoints(path: string, names?: string[], decimal?: string): Points {
  const bytes = readFileSync(path);
  const isPoint = ({ cells }: Row): boolean => cells.filter(isNumeric).length >= 2;
  const delimiter = DELIMITERS.find((each) => bytes.includes(each) && rowsOf(bytes, each).some(isPoint));
  if (delimiter === undefined) throw new Error("no line has two numbers");

  const rows = rowsOf(bytes, delimiter);
  const start = rows.findIndex(({ cells }) => cells.length > 1 && cells.some(isNumeric));
  const data = rows.slice(start);
  const used = [...new Set(data.flatMap(({ cells }) => [...cells.keys()].filter((index) => isNumeric(cells[index]))))];
  const header = rows.slice(0, start).find(({ cells }) => used.every((index) => cells[index]))?.cells ?? [];
  const columns = names?.map((name) => header.indexOf(name)) ?? used.sort((a, b) => a - b);
  if (columns.length !== 2 || columns.includes(-1)) {
    throw new Error(`name two columns of the header (${header.join(", ")}), as in --columns x,y`);
  }

  const cellsOf = ({ cells }: Row): string[] => columns.map((column) => cells[column] ?? "");
  const options = { decimal: decimal ?? (delimiter === "," ? "." : decimalMarkOf(data.flatMap(cellsOf))) };
  const points = data.map((row) =>
    cellsOf(row).map((cell) => {
      try {
        const x = float.parseWith(cell, options);
        if (float.isFinite(x)) return x;
      } catch (error) {
        if (!(error instanceof float.FloatError)) throw error;
      }
      throw new Error(
        `line ${row.line}: "${cell}" is no finite ${float.NAME} number with the decimal mark "${options.decimal}"`,
      );
    }),
  );
  return { names: columns.map((column) => header[column] || `column ${column + 1}`), points };
}
