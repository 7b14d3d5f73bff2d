// Decides each column's decimal mark.
import type { DecimalEvidence, DecimalMark } from "../../text/number.ts";
import { isNumber, isPlaceholder, respelled } from "../cells.ts";
import { decimalEvidence, type Target } from "../columns.ts";
import { SAMPLE_ROWS } from "../layout.ts";
import { quoted, type Job } from "../reading.ts";
import type { Gatherer } from "./gatherer.ts";

interface Evidence extends DecimalEvidence {
  /** The column is mostly words, so its few numbers say nothing of other columns. */
  isWeak?: boolean;
}

export function evidenceOf({ texts, evidence }: Gatherer, target: Target): Evidence {
  if (!texts) return evidence;
  const given = texts.slice(0, SAMPLE_ROWS).filter((text) => !isPlaceholder(text));
  const isWeak = given.filter((text) => isNumber(respelled(text))).length < given.length / 2;
  // For Lua such a column stays text, whatever its mark.
  return isWeak && target === "lua" ? {} : { ...decimalEvidence(texts), isWeak };
}

/** A column's own numbers come first, and then those of the others. */
export function decideDecimals(
  evidence: Evidence[],
  names: string[],
  delimiter: string,
  job: Job,
): DecimalMark[] {
  const shown = new Set(evidence.flatMap(({ decimal, isWeak }) => (decimal && !isWeak ? decimal : [])));
  const common = shown.size === 1 ? [...shown][0] : undefined;
  return evidence.map(({ decimal, ambiguous, isWeak }, col) => {
    if (decimal ?? !ambiguous) return decimal ?? common ?? ".";
    const hasPoint = ambiguous!.includes(".");
    // Between commas a point is decimal, and a quoted "1,2" elsewhere may be a list.
    const isUsual = hasPoint && delimiter === ",";
    if (isUsual ? common !== "," : common) return common ?? ".";

    const isLikely = hasPoint && delimiter !== ";" && shown.size === 0;
    const mark = `the ${hasPoint ? "point" : "comma"} of ${quoted(ambiguous)} in column ${quoted(names[col])}`;
    const blocks = !isLikely && !isWeak;
    const message = blocks
      ? `${mark} could be a decimal mark or part thousands`
      : `${mark} is read as ${hasPoint ? "a decimal mark, though it could part thousands" : "parting thousands, though it could be a decimal mark"}`;
    if (!job.notes.some((note) => note.fix?.option === "decimal" && (note.blocks || !blocks)))
      job.note(message, "decimal", '"."', '","').blocks = blocks;
    return ".";
  });
}
