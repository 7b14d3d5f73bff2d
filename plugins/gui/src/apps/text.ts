import { widthOf, type Report, type ReportTable } from "./report.ts";

const MOST_ROWS = 200;

function tableText(table: ReportTable): string[] {
  const rows = [...(table.header ? [table.header] : []), ...table.rows.slice(0, MOST_ROWS)];
  const widths = Array.from({ length: widthOf(table) }, (_, j) =>
    Math.max(...rows.map((row) => row[j]?.text.length ?? 0)),
  );
  const lines = rows.map((row) => {
    const cells = row.map(({ text, alignsRight }, j) =>
      alignsRight ? text.padStart(widths[j]) : text.padEnd(widths[j]),
    );
    return cells.join("  ").trimEnd();
  });
  if (table.rows.length > MOST_ROWS) lines.push(`… and ${table.rows.length - MOST_ROWS} more rows`);
  return table.title ? [table.title, ...lines] : lines;
}

/** A report as the console shows it. */
export function reportText({ title, method, sources, conclusion, warnings, tables, notes }: Report): string {
  const parts = [
    [
      title,
      ...(method ? [`Method: ${method}`] : []),
      ...sources,
      ...(conclusion ? [conclusion] : []),
      ...warnings,
    ],
    ...tables.map(tableText),
    notes,
  ];
  return parts
    .filter((lines) => lines.length > 0)
    .map((lines) => lines.join("\n"))
    .join("\n\n");
}
