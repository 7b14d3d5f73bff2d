// An image's tab: the toolbar, the stage and the readout.
import { css, html, LitElement, nothing } from "lit";
import { live } from "lit/directives/live.js";
import { ChevronDown, Circle, Lasso, Maximize, MousePointer2, Pentagon, Ruler, Square, Undo2 } from "lucide";
import { messageOf } from "retort-workbench";
import {
  controlStyles,
  defineElement,
  icon,
  type Icon,
  type MenuItem,
  type UiContext,
} from "retort-workbench/ui";
import { WHITES, type Illuminant } from "../src/colour/illuminants.ts";
import { Analysis } from "./analysis.ts";
import { editProperties } from "./dialogs/properties.ts";
import { analysisMenu, imageMenu, type Subject } from "./menus.ts";
import type { Picture } from "./picture.ts";
import { Readout } from "./readout.ts";
import { clamp, KINDS, type Kind } from "./shapes.ts";
import { Stage, TOOL_KEYS } from "./view/stage.ts";

const TOOLS: Record<Kind, { icon: Icon; hint: string }> = {
  rectangle: { icon: Square, hint: "Drag from corner to corner." },
  ellipse: { icon: Circle, hint: "Drag from corner to corner." },
  polygon: { icon: Pentagon, hint: "Click each corner, and double-click the last." },
  freehand: { icon: Lasso, hint: "Drag around the region." },
  ruler: { icon: Ruler, hint: "Drag from end to end." },
};
const PERCENTAGES = [10, 25, 50, 100, 200, 400, 800, 1600];

export class ImagePanel extends LitElement {
  static override styles = [
    controlStyles,
    css`
      :host {
        display: flex;
        flex-direction: column;
        min-height: 0;
        background: var(--retort-background);
      }
      .toolbar label {
        display: flex;
        align-items: center;
        gap: 6px;
        margin-left: 6px;
        color: var(--retort-muted);
        white-space: nowrap;
      }
      .toolbar input {
        width: 62px;
        text-align: right;
      }
      .stage {
        flex: 1;
      }
    `,
  ];

  private readonly subject: Subject;
  private readonly stage: Stage;
  private readonly readout: Readout;

  constructor(
    private readonly context: UiContext,
    private readonly picture: Picture,
    private readonly turnTo: (page: number) => Promise<void>,
  ) {
    super();
    const { dialogs, engine, menus } = context;
    this.subject = { dialogs, picture, analysis: new Analysis(context, picture) };
    this.readout = new Readout(engine, picture);
    this.stage = new Stage(picture, {
      point: (pixel) => (this.readout.pixel = pixel),
      menu: (at) => menus.show(analysisMenu(this.subject), at),
      properties: (shape) => void editProperties(dialogs, picture, shape),
    });
    this.stage.className = "stage";
    this.stage.addEventListener("change", () => {
      this.readout.hint = this.stage.tool && TOOLS[this.stage.tool].hint;
      this.requestUpdate();
    });
  }

  override focus(): void {
    this.stage.focus();
  }

  protected override render() {
    const { stage, picture } = this;
    const tools = (Object.keys(TOOLS) as Kind[]).map((kind) =>
      this.button(KINDS[kind], TOOL_KEYS[kind], TOOLS[kind].icon, () => stage.setTool(kind), {
        pressed: stage.tool === kind,
      }),
    );
    return html`<div class="toolbar" role="toolbar" aria-label="Image">
        ${this.menuButton("Image", () => imageMenu(this.subject))}
        ${this.menuButton("Analyse", () => analysisMenu(this.subject))}
        <span class="separator"></span>
        ${this.button("Select", "Esc", MousePointer2, () => stage.setTool(undefined), { pressed: !stage.tool })}
        ${tools} ${this.button("Undo", "Ctrl+Z", Undo2, () => picture.undo(), { disabled: !picture.canUndo })}
        <span class="separator"></span>
        ${this.renderZoom()} ${this.renderIlluminant()}
        ${picture.content.pages > 1 ? this.renderPages() : nothing}
      </div>
      ${stage}${this.readout}`;
  }

  private renderZoom() {
    const { stage } = this;
    const percentage = () => `${Number((100 * stage.zoom).toFixed(stage.zoom < 0.1 ? 1 : 0))}%`;
    const onTyped = ({ target }: Event) => {
      const input = target as HTMLInputElement;
      const typed = parseFloat(input.value.replace(",", "."));
      if (typed > 0) stage.setZoom(typed / 100);
      input.value = percentage();
    };
    const levels = () =>
      PERCENTAGES.map((level) => ({ label: `${level}%`, run: () => stage.setZoom(level / 100) }));
    return html`<input
        aria-label="Zoom"
        inputmode="decimal"
        .value=${percentage()}
        @change=${onTyped}
        @focus=${(event: Event) => (event.target as HTMLInputElement).select()}
      />
      ${this.menuButton("Zoom levels", levels, ChevronDown)}
      ${this.button("Fit", "0", Maximize, () => stage.setZoom(undefined), { pressed: stage.isFitted })}`;
  }

  private renderIlluminant() {
    const { picture } = this;
    const choose = ({ target }: Event) =>
      picture.commit({ illuminant: (target as HTMLSelectElement).value as Illuminant });
    const options = Object.keys(WHITES).map(
      (name) => html`<option .selected=${live(name === picture.marks.illuminant)}>${name}</option>`,
    );
    return html`<label
      >Illuminant
      <select @change=${choose}>
        ${options}
      </select></label
    >`;
  }

  private renderPages() {
    const { page, pages } = this.picture.content;
    const turn = async ({ target }: Event) => {
      const input = target as HTMLInputElement;
      try {
        await this.turnTo(clamp(Math.round(input.valueAsNumber) || 1, 1, pages));
      } catch (error) {
        this.context.notify(messageOf(error), { kind: "error" });
      }
      input.valueAsNumber = this.picture.content.page;
    };
    return html`<label
      >Page <input type="number" min="1" max=${pages} .value=${String(page)} @change=${turn} /> of
      ${pages}</label
    >`;
  }

  private menuButton(label: string, items: () => MenuItem[], image?: Icon) {
    const show = (event: Event) => this.context.menus.show(items(), event.currentTarget as Element);
    return html`<button
      class=${image ? "icon-button" : "quiet"}
      aria-label=${label}
      aria-haspopup="menu"
      @click=${show}
    >
      ${image ? icon(image) : label}
    </button>`;
  }

  private button(
    label: string,
    key: string,
    image: Icon,
    action: () => void,
    state: { pressed?: boolean; disabled?: boolean },
  ) {
    const onClick = () => {
      action();
      this.stage.focus();
    };
    return html`<button
      class="icon-button"
      title="${label} (${key})"
      aria-label=${label}
      aria-pressed=${state.pressed ?? nothing}
      ?disabled=${state.disabled}
      @click=${onClick}
    >
      ${icon(image)}
    </button>`;
  }
}

defineElement("image-panel", ImagePanel);
