import { css, html, LitElement } from "lit";
import { live } from "lit/directives/live.js";
import type { BehaviorSubject } from "rxjs";
import { controlStyles, defineElement, type Theme, type UiContext } from "retort-workbench/ui";
import {
  DEFAULTS,
  PARTS,
  resolveColour,
  storePreferences,
  styleOf,
  type Part,
  type PartStyle,
  type Preferences,
} from "./preferences.ts";

const inputOf = (event: Event) => event.target as HTMLInputElement;

/** Changes show in the open scripts at once. */
class PreferencesForm extends LitElement {
  static override styles = [
    controlStyles,
    css`
      table {
        width: 100%;
        margin-top: 12px;
      }
      table.data :is(th, td) {
        padding: 2px 10px;
      }
      tbody th {
        font-weight: 400;
      }
      input[type="number"] {
        width: 72px;
      }
    `,
  ];

  constructor(
    private readonly preferences$: BehaviorSubject<Preferences>,
    private readonly theme: Theme,
  ) {
    super();
  }

  change(changes: Partial<Preferences>): void {
    this.preferences$.next({ ...this.preferences$.value, ...changes });
    this.requestUpdate();
  }

  protected override render() {
    const now = this.preferences$.value;
    const number = (key: "size" | "indent", label: string, min: number, max: number) => {
      const take = (event: Event) => {
        const { validity, valueAsNumber } = inputOf(event);
        if (validity.valid) this.change({ [key]: valueAsNumber });
      };
      return html`<label for=${key}>${label}</label>
        <input
          id=${key}
          type="number"
          required
          min=${min}
          max=${max}
          .value=${String(now[key])}
          @input=${take}
        />`;
    };
    const tick = (key: "wrap" | "closeBrackets", label: string) =>
      html`<label class="wide">
        <input
          type="checkbox"
          .checked=${now[key]}
          @change=${(event: Event) => this.change({ [key]: inputOf(event).checked })}
        />
        ${label}
      </label>`;
    return html`
      <div class="form">
        <label for="font">Font</label>
        <input
          id="font"
          placeholder="The workbench's own"
          .value=${now.font}
          @input=${(event: Event) => this.change({ font: inputOf(event).value })}
        />
        ${number("size", "Size in pixels", 8, 40)} ${number("indent", "Spaces per indent", 1, 8)}
        ${tick("wrap", "Wrap long lines")} ${tick("closeBrackets", "Close brackets and quotes")}
      </div>
      <table class="data">
        <thead>
          <tr>
            ${[`In the ${this.theme} theme`, "Colour", "Background", "Bold", "Italic"].map((head) => html`<th>${head}</th>`)}
          </tr>
        </thead>
        <tbody>
          ${(Object.keys(PARTS) as Part[]).map((part) => this.drawPart(part))}
        </tbody>
      </table>
    `;
  }

  private drawPart(part: Part) {
    const { theme, renderRoot } = this;
    const now = this.preferences$.value;
    const own = now.styles[theme][part] ?? {};
    const { label } = PARTS[part];
    const restyle = (changes: PartStyle) =>
      this.change({
        styles: { ...now.styles, [theme]: { ...now.styles[theme], [part]: { ...own, ...changes } } },
      });
    const colour = (key: "color" | "background", name: string, value: string) =>
      html`<td>
        <input
          type="color"
          aria-label="${label}: ${name}"
          .value=${live(resolveColour(value, renderRoot as ShadowRoot))}
          @input=${(event: Event) => restyle({ [key]: inputOf(event).value })}
        />
      </td>`;
    const tick = (key: "bold" | "italic") =>
      html`<td>
        <input
          type="checkbox"
          aria-label="${label}: ${key}"
          .checked=${own[key] ?? false}
          @change=${(event: Event) => restyle({ [key]: inputOf(event).checked })}
        />
      </td>`;
    return html`<tr>
      <th scope="row">${label}</th>
      ${colour("color", "colour", styleOf(part, now, theme).color)}
      ${colour("background", "background", own.background ?? "var(--retort-background)")} ${tick("bold")}
      ${tick("italic")}
    </tr>`;
  }
}

defineElement("editor-preferences", PreferencesForm);

export async function editPreferences(
  context: UiContext,
  preferences$: BehaviorSubject<Preferences>,
  theme: Theme,
): Promise<void> {
  const before = preferences$.value;
  const form = new PreferencesForm(preferences$, theme);
  const useDefaults = () => {
    form.change(DEFAULTS);
    return false;
  };
  const dialog = context.dialogs.open({
    title: "Editor preferences",
    content: form,
    buttons: [
      { label: "Defaults", run: useDefaults },
      { label: "Cancel" },
      { label: "OK", primary: true, run: () => storePreferences(context, preferences$.value) },
    ],
  });
  if ((await dialog.closed) !== "OK") preferences$.next(before);
}
