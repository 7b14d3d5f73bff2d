import { html, nothing, type TemplateResult } from "lit";
import type { Report, ReportCell, ReportTable } from "../../src/apps/report.ts";

const MOST_ROWS = 100;

function drawTable({ title, header, rows }: ReportTable): TemplateResult {
  const classOf = ({ alignsRight }: ReportCell) => (alignsRight ? "number" : "");
  const drawHeading = (cell: ReportCell) =>
    cell.text ? html`<th class=${classOf(cell)}>${cell.text}</th>` : html`<td></td>`;
  const drawRow = (row: ReportCell[]) =>
    html`<tr>
      ${row.map((cell) => html`<td class=${classOf(cell)}>${cell.text}</td>`)}
    </tr>`;
  return html`<table class="data">
      ${
        title
          ? html`<caption>
              ${title}
            </caption>`
          : nothing
      }
      ${
        header
          ? html`<thead>
              <tr>
                ${header.map(drawHeading)}
              </tr>
            </thead>`
          : nothing
      }
      <tbody>
        ${rows.slice(0, MOST_ROWS).map(drawRow)}
      </tbody>
    </table>
    ${rows.length > MOST_ROWS ? html`<p class="hint">The report has ${rows.length - MOST_ROWS} more rows.</p>` : nothing}`;
}

/** A live app's report, beside its fields. */
export function drawPreview(report: Report | undefined): TemplateResult {
  const notes = [...(report?.notes ?? []), ...(report?.method ? [`Method: ${report.method}`] : [])];
  return html`<section class="preview" aria-label="Results" tabindex="0">
    ${report?.conclusion ? html`<p>${report.conclusion}</p>` : nothing}
    ${report?.warnings.map((warning) => html`<p class="caution">${warning}</p>`)}
    ${report ? report.tables.map(drawTable) : html`<p class="empty">The results appear here.</p>`}
    ${notes.map((note) => html`<p class="hint">${note}</p>`)}
  </section>`;
}
