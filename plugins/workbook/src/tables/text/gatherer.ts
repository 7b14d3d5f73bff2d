// Collects a table's fields. A long column of plain numbers is kept as numbers alone, which is far smaller.
import type { DecimalEvidence, DecimalMark } from "../../text/number.ts";
import { isPlaceholder, readsEitherWay } from "../cells.ts";
import { SAMPLE_ROWS } from "../layout.ts";
import { PlainNumber } from "./plain-number.ts";

const [LINE_FEED, RETURN] = [10, 13];

const scanner = new PlainNumber();

export class Gatherer {
  /** Every field so far. Dropped once the column has shown itself to be plain. */
  texts: string[] | undefined = [];
  /** False once a field is neither a plain number nor missing. */
  isPlain: boolean;
  private numbers = new Float64Array(16);
  private length = 0;
  /** The character code of the plain numbers' decimal mark. */
  private mark = 0;
  private isDecided = false;
  private ambiguous?: string;

  /** With `isText`, the fields are kept and never read. */
  constructor(isText: boolean) {
    this.isPlain = !isText;
  }

  get values(): Float64Array {
    return this.numbers.subarray(0, this.length);
  }

  get decimal(): DecimalMark | undefined {
    return this.mark ? (String.fromCharCode(this.mark) as DecimalMark) : undefined;
  }

  /** Of a plain column. */
  get evidence(): DecimalEvidence {
    return { decimal: this.isDecided ? this.decimal : undefined, ambiguous: this.ambiguous };
  }

  add(text: string): void {
    this.texts?.push(text);
    if (!this.isPlain) return;
    const value = scanner.read(text, 0, 0);
    this.isPlain = Number.isNaN(value)
      ? isPlaceholder(text)
      : scanner.end === text.length && this.takeMark(text);
    this.push(value);
  }

  /** Whether a number with this mark would tell nothing new. */
  expects(mark: number): boolean {
    return mark === 0 || (mark === this.mark && this.isDecided);
  }

  push(value: number): void {
    if (this.length === this.numbers.length) this.grow();
    this.numbers[this.length++] = value;
  }

  private grow(): void {
    const { numbers } = this;
    this.numbers = new Float64Array(2 * numbers.length);
    this.numbers.set(numbers);
    if (this.length >= SAMPLE_ROWS && this.isPlain) this.texts = undefined;
  }

  private takeMark(text: string): boolean {
    if (this.expects(scanner.mark)) return true;
    if ((this.mark ||= scanner.mark) !== scanner.mark) return false;
    if (readsEitherWay(text)) this.ambiguous ??= text;
    else this.isDecided = true;
    return true;
  }
}

/** Reads one line of a plain number or an empty field for each column. Returns its end, or -1 for any other. */
function scanLine(
  text: string,
  start: number,
  delimiter: number,
  columns: Gatherer[],
  into: Float64Array,
): number {
  let at = start;
  for (let col = 0; col < columns.length; col++) {
    if (col > 0 && text.charCodeAt(at++) !== delimiter) return -1;
    into[col] = scanner.read(text, at, delimiter);
    if (Number.isNaN(into[col]) ? col === 0 || scanner.end > at : !columns[col].expects(scanner.mark))
      return -1;
    at = scanner.end;
  }
  if (text.charCodeAt(at) === RETURN) at++;
  return text.charCodeAt(at) === LINE_FEED ? at + 1 : -1;
}

/** Adds up to `limit` lines from the start of a text, for as long as they hold only what the columns expect. */
export function takePlainLines(
  text: string,
  delimiter: string,
  columns: Gatherer[],
  limit: number,
): { end: number; count: number } {
  let [end, count] = [0, 0];
  if (columns.length === 0 || columns.some(({ texts, isPlain }) => texts ?? !isPlain)) return { end, count };
  const row = new Float64Array(columns.length);
  for (; count < limit && end < text.length; count++) {
    const next = scanLine(text, end, delimiter.charCodeAt(0), columns, row);
    if (next < 0) break;
    for (let col = 0; col < columns.length; col++) columns[col].push(row[col]);
    end = next;
  }
  return { end, count };
}
