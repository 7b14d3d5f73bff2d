import { css, html, LitElement } from "lit";
import { messageOf } from "retort-workbench";
import { controlStyles, defineElement, type UiContext } from "retort-workbench/ui";

export class Panel extends LitElement {
  static override properties = { result: { state: true } };
  static override styles = [
    controlStyles,
    css`
      form {
        padding: 12px;
      }
    `,
  ];

  declare result: string;

  constructor(private readonly context: UiContext) {
    super();
    this.result = "";
  }

  override render() {
    return html`
      <form class="stack" @submit=${this.compute}>
        <label for="numbers">Numbers, with spaces between them</label>
        <input id="numbers" name="numbers" value="3 4" required />
        <button class="primary">Compute</button>
        <output>${this.result}</output>
      </form>
    `;
  }

  private async compute(event: SubmitEvent): Promise<void> {
    event.preventDefault();
    const text = new FormData(event.target as HTMLFormElement).get("numbers") as string;
    const numbers = Float64Array.from(text.match(/\S+/g) ?? [], Number);
    try {
      if (numbers.some(Number.isNaN)) throw new Error("Enter only numbers.");
      // A Float64Array reaches lua/init.lua as a Vector.
      const rms = await this.context.engine.request<number>("rms", numbers);
      this.result = `Root mean square: ${rms.toPrecision(6)}`;
    } catch (error) {
      this.result = messageOf(error);
    }
  }
}

defineElement("my-plugin-panel", Panel);
