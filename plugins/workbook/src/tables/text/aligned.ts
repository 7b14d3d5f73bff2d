// Where blanks part the columns, only its position shows which cell of a short row is empty.
import { modeOf } from "../layout.ts";

type Span = [start: number, end: number];

const MODEL_ROWS = 200;

function spansOf(line: string, fields: string[]): Span[] {
  let end = 0;
  return fields.map((field) => {
    const start = line.indexOf(field, end);
    end = start + field.length;
    return [start, end];
  });
}

/** Moves the fields of short rows under their columns, if the full rows line up. `rows` are those of `text`. */
export function fillGaps(rows: string[][], text: string): void {
  const width = modeOf(rows.map(({ length }) => length).filter((length) => length > 1));
  const isShort = (fields: string[]) => fields.length < width && fields[0] !== "";
  if (!rows.some(isShort) || /["\t]/.test(text)) return;
  const lines = text.split(/\r\n?|\n/);
  const models = [...rows.keys()]
    .filter((row) => rows[row].length === width)
    .slice(-MODEL_ROWS)
    .map((row) => spansOf(lines[row], rows[row]));
  const columns = models[0].map((_, col): Span => [
    Math.min(...models.map((spans) => spans[col][0])),
    Math.max(...models.map((spans) => spans[col][1])),
  ]);
  if (columns.some(([start], col) => col > 0 && start <= columns[col - 1][1])) return;

  for (const [row, fields] of rows.entries()) {
    if (!isShort(fields) || !lines[row].includes("  ")) continue;
    const places = spansOf(lines[row], fields).map(([start, end]) => {
      const col = columns.findIndex(([, right]) => start < right);
      return col >= 0 && end > columns[col][0] && end < (columns[col + 1]?.[0] ?? Infinity) ? col : -1;
    });
    if (places.some((col, i) => col <= (places[i - 1] ?? -1))) continue;
    rows[row] = columns.map(() => "");
    for (const [i, col] of places.entries()) rows[row][col] = fields[i];
  }
}
