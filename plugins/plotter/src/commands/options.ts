// Reads the tables that format markers, lines and trendlines.
import { parseColor } from "../model/colors.ts";
import { DEFAULT_LINE, DEFAULT_MARKER, DEFAULT_TRENDLINE, LARGEST_SIZE } from "../model/defaults.ts";
import type { Line, Marker, Trendline } from "../model/schema.ts";
import { HIGHEST_DEGREE } from "../model/trend.ts";

const LINE_STYLES = ["solid", "dash", "dot"] as const;

function listOf(words: readonly string[]): string {
  return `${words.slice(0, -1).join(", ")} or ${words.at(-1)}`;
}

function describe(value: unknown): string {
  if (typeof value === "string") return `"${value.slice(0, 60)}"`;
  return typeof value === "object" ? ((value as { luaType?: string }).luaType ?? "a table") : String(value);
}

export function readColor(value: unknown, name: string): string | undefined {
  if (value === undefined) return undefined;
  const color = typeof value === "string" ? parseColor(value) : undefined;
  if (color) return color;
  throw new Error(`${name} must be a colour such as "255 0 0", "#ff0000" or "red", got ${describe(value)}`);
}

/** A Lua table whose keys, which ignore case, must be among those given. */
export class Options<Key extends string> {
  private readonly values = new Map<string, unknown>();

  constructor(
    private readonly name: string,
    table: object | true,
    keys: Key[],
  ) {
    if (table !== true && "luaType" in table) throw new Error(`${name} must be a plain table`);
    if (Array.isArray(table) && table.length > 0)
      throw new Error(`${name} takes named options: ${listOf(keys)}`);
    for (const [key, value] of Object.entries(table)) {
      if (!keys.includes(key.toLowerCase() as Key))
        throw new Error(`unknown ${name} option "${key.slice(0, 60)}"; expected ${listOf(keys)}`);
      this.values.set(key.toLowerCase(), value);
    }
  }

  number(key: Key, min = -Number.MAX_VALUE, max = Number.MAX_VALUE): number | undefined {
    const expected = max === Number.MAX_VALUE ? "a finite number" : `a number from ${min} to ${max}`;
    return this.checked(key, expected, (value) => typeof value === "number" && value >= min && value <= max);
  }

  text(key: Key): string | undefined {
    return this.checked(key, "a string", (value) => typeof value === "string");
  }

  flag(key: Key): boolean | undefined {
    return this.checked(key, "true or false", (value) => typeof value === "boolean");
  }

  color(key: Key): string | undefined {
    return readColor(this.values.get(key), `${this.name}.${key}`);
  }

  choice<Choice extends string | number>(key: Key, choices: readonly Choice[]): Choice | undefined {
    const find = (value: unknown) =>
      choices.find((choice) => choice === (typeof value === "string" ? value.toLowerCase() : value));
    return find(this.checked(key, listOf(choices.map(describe)), (value) => find(value) !== undefined));
  }

  private checked<T>(key: Key, expected: string, isValid: (value: unknown) => boolean): T | undefined {
    const value = this.values.get(key);
    if (value === undefined || isValid(value)) return value as T | undefined;
    throw new Error(`${this.name}.${key} must be ${expected}, got ${describe(value)}`);
  }
}

/** True stands for a table with no options, and false for none at all. */
export type Table = object | boolean | undefined;

export function readMarker(table: Table): Marker | undefined {
  if (!table) return undefined;
  const options = new Options("marker", table, ["type", "size", "fill", "linewidth", "linecolor", "opacity"]);
  return {
    type: options.choice("type", ["c", "t", "s", "d"]) ?? DEFAULT_MARKER.type,
    size: options.number("size", 0, LARGEST_SIZE) ?? DEFAULT_MARKER.size,
    fill: options.color("fill"),
    lineWidth: options.number("linewidth", 0, LARGEST_SIZE) ?? DEFAULT_MARKER.lineWidth,
    lineColor: options.color("linecolor"),
    opacity: options.number("opacity", 0, 1),
  };
}

function lineOf(options: Options<"color" | "width" | "style">, defaults: Line): Line {
  return {
    color: options.color("color"),
    width: options.number("width", 0, LARGEST_SIZE) ?? defaults.width,
    style: options.choice("style", LINE_STYLES) ?? defaults.style,
  };
}

export function readLine(table: Table, defaults = DEFAULT_LINE): Line | undefined {
  if (!table) return undefined;
  const options = new Options("line", table, ["color", "width", "style", "smooth", "opacity"]);
  return {
    ...lineOf(options, defaults),
    smooth: options.flag("smooth"),
    opacity: options.number("opacity", 0, 1),
  };
}

export function readTrendline(table: Table): Trendline | undefined {
  if (!table) return undefined;
  const options = new Options("trendline", table, [
    "type",
    "degree",
    "intercept",
    "name",
    "color",
    "width",
    "style",
    "equation",
    "rsquared",
  ]);
  return {
    type: options.choice("type", ["linear", "exp", "log", "poly", "pow"]) ?? DEFAULT_TRENDLINE.type,
    degree: options.choice("degree", [2, 3, 4, 5, 6, HIGHEST_DEGREE]) ?? DEFAULT_TRENDLINE.degree,
    intercept: options.number("intercept"),
    name: options.text("name"),
    line: lineOf(options, DEFAULT_TRENDLINE.line),
    showEquation: options.flag("equation"),
    showRSquared: options.flag("rsquared"),
  };
}
