// Finds what separates the fields of a text.
import { isNumber, isValue } from "../cells.ts";
import { SAMPLE_ROWS, modeOf } from "../layout.ts";
import { quoted, type Job } from "../reading.ts";
import { Splitter, isAligned } from "./records.ts";

/** In the order that breaks a tie: the earlier ones are less likely to be part of a field. */
const CANDIDATES = ["\t", ";", "|", ",", " ", "  "];
const QUOTED_FIELD = /(?<![^\s;|,])"([^"]*(?:""[^"]*)*)"(?![^\s;|,])/g;
/** For a single column: nothing in the text is split at it. */
const NONE = "\t";

interface Trial {
  delimiter: string;
  rows: string[][];
  /** From 0 to 1: how evenly it splits the rows. */
  score: number;
}

function shareOf<T>(items: T[], test: (item: T) => boolean): number {
  return items.filter(test).length / Math.max(items.length, 1);
}

function attempt(text: string, delimiter: string): Trial {
  const { rows: all, fault } = new Splitter(delimiter).split(text);
  const isComment = ([first]: string[]) => isAligned(delimiter) && first.startsWith("#");
  const rows = all.filter((fields) => fields.some(Boolean) && !isComment(fields)).slice(0, SAMPLE_ROWS);
  const width = modeOf(rows.map(({ length }) => length).filter((length) => length > 1));
  const even = shareOf(rows, ({ length }) => length === width);
  const split = shareOf(rows, ({ length }) => length > 1);
  // A long preamble may outnumber the rows of the table.
  const endsEvenly = rows.length > 2 && rows.slice(-3).every(({ length }) => length === width);
  const isPlausible =
    width > 1 && (split >= 0.5 || endsEvenly) && (!isAligned(delimiter) || isColumnar(rows, width));
  // Titles and comments hold spaces whatever the delimiter is.
  const score = isAligned(delimiter) ? even * 0.99 : (even + split) / 2;
  return { delimiter, rows, score: isPlausible ? score / (fault && !fault.isOpen ? 2 : 1) : 0 };
}

/** Whether blanks part columns, and not just the words of one. */
function isColumnar(rows: string[][], width: number): boolean {
  const full = rows.filter(({ length }) => length === width);
  const hasOneName = rows[0].length === 1 && !full[0].every(isNumber) && full[0].some(isValue);
  if (hasOneName || shareOf(full, (fields) => isValue(fields.join(" "))) === 1) return false;
  return full[0].some((_, col) => shareOf(full, (fields) => isValue(fields[col])) >= 0.5);
}

/** Whether the commas may all be inside numbers, as in "120,5" or "1,5 2,5". */
function commasInNumbers({ rows }: Trial): boolean {
  const split = rows.filter(({ length }) => length > 1);
  return split.every((fields) =>
    fields
      .join(",")
      .split(/[ ]+/)
      .every((word) => !word.includes(",") || isNumber(word)),
  );
}

/** With no heading to tell, "1 200" is as likely to be two numbers as one. */
function oneColumn(trials: Trial[], job: Job): string {
  const rows = trials.find(({ delimiter }) => delimiter === " ")?.rows ?? [];
  if (rows.length > 0 && rows.every((fields) => fields.length > 1 && fields.every(isNumber)))
    job.note(
      `${quoted(rows[0].join(" "))} is read as one number, though it could be ${rows[0].length} fields`,
      "delimiter",
      '" "',
      '"\\t"',
    );
  return NONE;
}

export function detectDelimiter(sample: string, extension: string, job: Job): string {
  // What is in quotes says nothing of the delimiter.
  const text = sample.replace(QUOTED_FIELD, (_, content: string) => (isValue(content) ? '"1"' : '"x"'));
  const trials = CANDIDATES.filter((delimiter) => text.includes(delimiter)).map((delimiter) =>
    attempt(text, delimiter),
  );
  const [best, next] = trials.filter(({ score }) => score > 0).sort((a, b) => b.score - a.score);
  if (!best) return oneColumn(trials, job);
  if (best.delimiter !== "," || !commasInNumbers(best)) return best.delimiter;
  if (next) return next.delimiter;
  const [first] = best.rows;
  if (extension === "tsv" || best.rows.some(({ length }) => length === 1)) return NONE;
  job.note(
    `${quoted(first.join(","))} is read as ${first.length} fields, though it could be one number`,
    "delimiter",
    '","',
    '"\\t"',
  );
  return ",";
}
