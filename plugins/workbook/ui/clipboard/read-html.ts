// Tables as Excel, LibreOffice, Google Sheets and web pages put them on the clipboard. Nothing in them is run or shown.
import { MAX_COLUMNS } from "../../src/model/area.ts";
import { hexColor, type Format } from "../../src/model/format.ts";
import { isDateFormat } from "../../src/text/date.ts";
import { TEXT_FORMAT } from "../entry.ts";
import type { Field } from "./fields.ts";

type Rules = Record<string, string | undefined>;

const NAMED_COLORS: Rules = {
  red: "#ff0000",
  blue: "#0000ff",
  yellow: "#ffff00",
  lime: "#00ff00",
  green: "#008000",
  aqua: "#00ffff",
  fuchsia: "#ff00ff",
  silver: "#c0c0c0",
  gray: "#808080",
  white: "#ffffff",
  black: "#000000",
};

const NAMED_FORMATS: Rules = {
  Fixed: "0.00",
  Standard: "#,##0.00",
  Percent: "0.00%",
  Scientific: "0.00E+00",
  "Short Date": "yyyy-mm-dd",
  "Medium Date": "dd-mmm-yy",
  "Long Date": "yyyy-mm-dd",
  "General Date": "yyyy-mm-dd hh:mm",
  "Short Time": "hh:mm",
  "Long Time": "hh:mm:ss",
};

/** Windows' numbers for the kinds of English. LibreOffice writes its codes in the document's language. */
const isEnglish = (language: string) => Number(language) % 1024 === 9;

function rulesOf(css: string): Rules {
  const found = css.matchAll(/([\w-]+)\s*:\s*((?:"(?:\\.|[^"\\])*"|\\.|[^;\\])*)/g);
  return Object.fromEntries([...found].map(([, name, value]) => [name.toLowerCase(), value.trim()]));
}

function unquoted(value: string): string {
  return value
    .replace(/^(["'])(.*)\1$/s, "$2")
    .replace(
      /\\([\da-f]{4})|\\(.)/gi,
      (_, code, character) => character ?? String.fromCharCode(parseInt(code, 16)),
    );
}

function colorOf(text: string | null | undefined): string | undefined {
  const value = text?.toLowerCase() ?? "";
  const components = /^rgb\((\d+),\s*(\d+),\s*(\d+)\)/.exec(value)?.slice(1).map(Number);
  if (components) return hexColor(components);
  return /^#[\da-f]{3}$/.test(value)
    ? value.replace(/\w/g, "$&$&")
    : (NAMED_COLORS[value] ?? /^#\w{6}/.exec(value)?.[0]);
}

function formatOf(cell: Element, rules: Rules): Format {
  const font = cell.querySelector("font");
  const fill = colorOf(rules["background-color"] ?? rules.background ?? cell.getAttribute("bgcolor"));
  const color = colorOf(rules.color ?? font?.getAttribute("color"));
  const hasFill = fill !== undefined && fill !== "#ffffff";
  const family = rules["font-family"] ?? font?.getAttribute("face");
  const valign = rules["vertical-align"] ?? cell.getAttribute("valign");
  return {
    font: family ? unquoted(family.split(",")[0].trim()) : undefined,
    size: rules["font-size"]?.endsWith("pt") ? parseFloat(rules["font-size"]) : undefined,
    bold: /bold|[6-9]00/.test(rules["font-weight"] ?? "") || cell.matches("th, :has(b, strong)"),
    italic: rules["font-style"] === "italic" || cell.matches(":has(i, em)"),
    underline: rules["text-decoration"]?.includes("underline") || cell.matches(":has(u)"),
    // Black on white is how other programs say "no colour", and must follow the theme here.
    fill: hasFill ? fill : undefined,
    color: color === "#000000" && !hasFill ? undefined : color,
    align: (rules["text-align"] ??
      (cell.getAttribute("align") === "center" ? "center" : undefined)) as Format["align"],
    valign: valign === "middle" ? "center" : valign === "top" ? "top" : undefined,
  };
}

function numberFormatOf(cell: Element, rules: Rules): string | undefined {
  const [, language, code] = /^\d+;(\d+);(.+)$/s.exec(cell.getAttribute("sdnum") ?? "") ?? [];
  if (code) {
    const isKnown =
      code === TEXT_FORMAT ||
      isEnglish(language === "0" ? cell.getAttribute("sdnum")!.split(";")[0] : language);
    if (isKnown) return code;
    return code.includes("%")
      ? "0.00%"
      : code !== "Standard" && isDateFormat(code)
        ? "yyyy-mm-dd hh:mm"
        : undefined;
  }
  const excel = rules["mso-number-format"] && unquoted(rules["mso-number-format"]);
  return excel && (Object.hasOwn(NAMED_FORMATS, excel) ? NAMED_FORMATS[excel] : excel);
}

function textOf(node: Node): string {
  if (node.nodeName === "BR") return "\n";
  if (node.nodeName === "STYLE" || node.nodeName === "SCRIPT") return "";
  if (node.nodeType === Node.TEXT_NODE) return node.textContent!.replace(/[ \t\r\n]+/g, " ");
  return [...node.childNodes].map(textOf).join("");
}

function fieldOf(cell: Element, classes: Map<string, Rules>): Field {
  const rules: Rules = Object.assign(
    {},
    ...[...cell.classList].map((name) => classes.get(name)),
    rulesOf(cell.getAttribute("data-inline") ?? ""),
  );
  const code = numberFormatOf(cell, rules);
  const sheets = /"1":3,"3":([^,}]+)/.exec(cell.getAttribute("data-sheets-value") ?? "")?.[1];
  const exact = cell.getAttribute("x:num") || cell.getAttribute("sdval") || sheets;
  const number = exact ? Number(exact.replace(",", ".")) : NaN;
  const text = textOf(cell)
    .replace(/^[ \n]+|[ \n]+$/g, "")
    .replaceAll("\u00a0", " ");
  const isText = code === TEXT_FORMAT || cell.hasAttribute("x:str");
  return {
    text: text.trim() === "" ? "" : text,
    value: Number.isFinite(number) ? number : isText && text !== "" ? text : undefined,
    format: { ...formatOf(cell, rules), number: isText ? undefined : code },
  };
}

/** The rows of the first table, with merged cells spread out. Undefined if there is no table. */
export function readTable(html: string): Field[][] | undefined {
  const classes = new Map<string, Rules>();
  const withoutStyles = html.replace(/<style\b[^>]*>(.*?)<\/style>/gis, (_, css: string) => {
    for (const [, name, body] of css.matchAll(/\.([\w-]+)\s*\{([^}]*)\}/g)) classes.set(name, rulesOf(body));
    return "";
  });
  // Renamed, because a strict Content-Security-Policy objects to style attributes even in a parsed document.
  const inert = withoutStyles.replace(/<[a-z][^<>]*>/gi, (tag) =>
    tag.replace(/\sstyle\s*=/i, " data-inline="),
  );
  const table = new DOMParser().parseFromString(inert, "text/html").querySelector("table");
  if (!table) return undefined;

  const rows = [...table.rows];
  const fields: Field[][] = rows.map(() => []);
  for (const [i, row] of rows.entries()) {
    let col = 0;
    for (const cell of row.cells) {
      while (fields[i][col]) col++;
      for (const below of fields.slice(i, i + Math.max(cell.rowSpan, 1)))
        for (let k = col; k < Math.min(col + cell.colSpan, MAX_COLUMNS); k++) below[k] = { text: "" };
      fields[i][col] = fieldOf(cell, classes);
    }
  }
  return fields.some((cells) => cells.length > 0) ? fields : undefined;
}
