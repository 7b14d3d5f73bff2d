// What the menus do to a picture. Each runs a line of Lua at the console, which a script can repeat.
import { html } from "lit";
import { isLuaName, luaLiteral } from "retort-workbench";
import type { UiContext } from "retort-workbench/ui";
import { SHEETS_PANEL } from "../../workbook/ui/public.ts";
import { fullScale } from "../src/raster.ts";
import { ask, choiceField, numberField } from "./dialogs/form.ts";
import type { Picture } from "./picture.ts";
import { boundsOf, isBoxed, type Shape } from "./shapes.ts";

type Arguments = Record<string, string | number | boolean | number[][] | undefined>;

const OBJECTS = { auto: "Automatic", dark: "Dark on light", light: "Light on dark" };
const AT_EDGE = { keep: "Count them", omit: "Leave them out" };
const EXTENSIONS = ["png", "jpg", "jpeg", "tif", "tiff", "bmp"];

function tableOf(args: Arguments): string {
  const literal = (value: unknown): string =>
    Array.isArray(value) ? `{${value.map(literal).join(", ")}}` : luaLiteral(value);
  const given = Object.entries(args).filter(([, value]) => value !== undefined);
  return `{${given.map(([key, value]) => `${key} = ${literal(value)}`).join(", ")}}`;
}

function boxOf(shape: Shape): Arguments {
  const { left, top, width, height } = boundsOf(shape);
  const [x, y] = [Math.floor(left), Math.floor(top)];
  return { x: x + 1, y: y + 1, width: Math.ceil(left + width) - x, height: Math.ceil(top + height) - y };
}

/** No shape means the whole image. In Lua the first pixel's centre is at 1. */
function regionArguments(shape: Shape | undefined): Arguments {
  if (!shape) return {};
  if (isBoxed(shape)) return { shape: shape.kind, ...boxOf(shape) };
  return {
    shape: shape.kind,
    points: shape.points.map((point) => point.map((value) => Number((value + 0.5).toFixed(1)))),
  };
}

export class Analysis {
  constructor(
    private readonly context: UiContext,
    private readonly picture: Picture,
  ) {}

  get hasSheets(): boolean {
    return this.context.has("workbook");
  }

  statistics(shape?: Shape): Promise<void> {
    return this.report("stats", regionArguments(shape));
  }

  async values(shape?: Shape): Promise<void> {
    const { picture } = this;
    const name = await this.context.dialogs.prompt({
      title: "Color values to workspace",
      label: "Variable name",
      value: shape?.label ?? (shape ? `region${shape.id}` : "colors"),
      validate: (text) =>
        isLuaName(text)
          ? undefined
          : "A Lua name has letters, digits and underscores, starts with no digit, and is no keyword.",
    });
    if (name === undefined) return;
    await this.run(
      `${name} = ${this.image}:colors${tableOf({ ...regionArguments(shape), illuminant: picture.marks.illuminant })}`,
    );
    const present = picture.shapes.find(({ id }) => id === shape?.id);
    if (present) picture.put({ ...present, label: name });
  }

  async particles(): Promise<void> {
    const { raster, marks } = this.picture;
    const { length, unit } = marks.scale ?? { length: 1, unit: "px" };
    const values = await ask(this.context.dialogs, {
      title: "Measure particles",
      accept: "Measure",
      fields: html`${choiceField("Objects", "objects", "auto", OBJECTS)}
        ${numberField("Threshold", "threshold", "", { min: 0, max: fullScale(raster), optional: true })}
        ${numberField(`Smallest area (${unit}²)`, "minarea", Number((20 * length ** 2).toPrecision(2)), { min: 0 })}
        ${choiceField("At the edge", "edge", "keep", AT_EDGE)}
        <span class="wide hint">Without a threshold, Otsu's method chooses one.</span>`,
    });
    if (!values) return;
    await this.report("particles", {
      objects: values.objects,
      threshold: values.threshold === "" ? undefined : Number(values.threshold),
      minarea: Number(values.minarea),
      border: values.edge === "keep",
    });
  }

  /** Shows the result of a call such as "grey()" in a tab of its own. */
  process(call: string): Promise<void> {
    return this.run(`${this.image}:${call}:show()`);
  }

  crop(shape: Shape): Promise<void> {
    return this.process(`crop${tableOf(boxOf(shape))}`);
  }

  async save(): Promise<void> {
    const name = `${this.picture.content.name.replace(/\.\w+$/, "")}.png`;
    const path = await this.context.files.pickSave({ title: "Save image", name, extensions: EXTENSIONS });
    if (path !== undefined) await this.run(`${this.image}:save(${luaLiteral(path)})`);
  }

  private get image(): string {
    const { path, name, page } = this.picture.content;
    return path
      ? `Image.open(${luaLiteral(path)}${page > 1 ? `, ${page}` : ""})`
      : `Image.shown(${luaLiteral(name)})`;
  }

  private async report(method: string, args: Arguments): Promise<void> {
    const { illuminant, scale } = this.picture.marks;
    const scaled = scale && { scale: Number(scale.length.toPrecision(12)), unit: scale.unit };
    // A local keeps the prompt from printing what the sheet shows.
    await this.run(
      `local result = ${this.image}:${method}${tableOf({ ...args, illuminant, ...scaled, sheet: true })}`,
    );
    await this.context.panels.open(SHEETS_PANEL);
  }

  private async run(code: string): Promise<void> {
    const echo = code.replace(/(points = .{80}[^}]*\}).{80,}?\}\}/, "$1, …}");
    const { ok, error } = await this.context.engine.run(code, { echo, history: true });
    if (!ok) throw new Error(error?.replace(/^input:\d+: /, ""));
  }
}
