import { css, html, nothing } from "lit";
import { Table2, Terminal, Trash2 } from "lucide";
import { tap } from "rxjs";
import { isLuaName, luaLiteral } from "../../../kernel/index.ts";
import type { Variable } from "../../../kernel/inspection.ts";
import { controlStyles, defineElement } from "../../../kernel/ui/index.ts";
import { stepInList } from "../host/keys.ts";
import { View } from "../host/view.ts";
import { variablesChanged } from "./refresh.ts";

const MOST_ROWS = 1000;

function expressionFor(name: string): string {
  return isLuaName(name) ? name : `_G[${luaLiteral(name)}]`;
}

/** The Workspace panel: the user's globals. */
export class WorkspacePanel extends View {
  static override styles = [
    controlStyles,
    css`
      :host {
        display: flex;
        flex-direction: column;
        container-type: inline-size;
        overflow: auto;
      }
      table {
        width: 100%;
        table-layout: fixed;
      }
      table.data :is(th, td) {
        padding: 4px 0 4px 10px;
        overflow: hidden;
        text-overflow: ellipsis;
        white-space: nowrap;
      }
      th,
      td + td {
        color: var(--retort-muted);
        font-size: 0.92em;
      }
      td {
        cursor: default;
        user-select: none;
      }
      tbody tr:hover {
        background: var(--retort-hover);
      }
      tbody tr:focus {
        background: var(--retort-selection);
      }
      .wide-only {
        width: 40%;
      }
      @container (max-width: 380px) {
        .wide-only {
          display: none;
        }
      }
    `,
  ];

  private variables: Variable[] = [];
  private current = "";

  override focus(): void {
    this.query("[tabindex='0']")?.focus();
  }

  protected override watched() {
    return [variablesChanged(this.host.session.engine).pipe(tap(() => void this.refresh()))];
  }

  protected override render() {
    const shown = this.variables.slice(0, MOST_ROWS);
    if (shown.length === 0) return html`<div class="empty">Variables that you make are listed here.</div>`;
    const current = shown.find(({ name }) => name === this.current) ?? shown[0];
    const more = this.variables.length - shown.length;
    return html`<table class="data" role="grid" aria-label="Variables">
        <thead>
          <tr>
            <th>Name</th>
            <th>Type</th>
            <th>Size</th>
            <th class="wide-only">Value</th>
          </tr>
        </thead>
        <tbody>
          ${shown.map((variable) => this.drawRow(variable, variable === current))}
        </tbody>
      </table>
      ${more > 0 ? html`<div class="empty">and ${more} more</div>` : nothing}`;
  }

  private drawRow(variable: Variable, isCurrent: boolean) {
    const { name, type, size, preview } = variable;
    return html`<tr
      tabindex=${isCurrent ? 0 : -1}
      title=${preview ? `${name} = ${preview}` : name}
      @focus=${() => {
        this.current = name;
        this.requestUpdate();
      }}
      @dblclick=${() => this.open(variable)}
      @keydown=${(event: KeyboardEvent) => this.onKey(variable, event)}
      @contextmenu=${(event: MouseEvent) => this.showMenu(variable, event)}
    >
      <td class="mono">${name}</td>
      <td>${type}</td>
      <td>${size}</td>
      <td class="wide-only mono">${preview}</td>
    </tr>`;
  }

  private async refresh(): Promise<void> {
    // It fails only when the engine restarts meanwhile, after which it is asked again.
    this.variables = await this.host.session.engine.variables().catch(() => []);
    this.requestUpdate();
  }

  private open(variable: Variable): void {
    if (variable.tabular) this.host.commands.invoke("retort.openVariable", variable.name);
    else this.print(variable);
  }

  private print({ name }: Variable): void {
    void this.host.session.engine.run(expressionFor(name), { echo: true });
  }

  private async deleteVariable({ name }: Variable): Promise<void> {
    const options = { title: "Delete variable", accept: "Delete", danger: true };
    if (await this.host.dialogs.confirm(`Delete "${name}"? This cannot be undone.`, options))
      await this.host.session.engine.run(`${expressionFor(name)} = nil`, { echo: true });
  }

  private showMenu(variable: Variable, event: MouseEvent): void {
    const { menus } = this.host;
    menus.show(
      [
        { label: "Open in a grid", icon: Table2, enabled: variable.tabular, run: () => this.open(variable) },
        { label: "Show in the console", icon: Terminal, run: () => this.print(variable) },
        "separator",
        ...menus.contributed("workspace", variable.name),
        "separator",
        { label: "Delete…", icon: Trash2, key: "Delete", run: () => this.deleteVariable(variable) },
      ],
      event,
    );
  }

  private onKey(variable: Variable, event: KeyboardEvent): void {
    const rows = this.queryAll("tbody tr");
    const next = stepInList(event.key, this.variables.indexOf(variable), rows.length, "y");
    if (next !== undefined) rows[next].focus();
    else if (event.key === "Enter") this.open(variable);
    else if (event.key === "Delete") void this.deleteVariable(variable);
    else return;
    event.preventDefault();
  }
}

defineElement("retort-workspace", WorkspacePanel);
