// Finds foods in the USDA table.
import type { Row } from "./public.ts";

const AMOUNTS = {
  water: "water_g",
  protein: "protein_g",
  lipid: "lipid_g",
  CHO: "carbohydrate_g",
  ash: "ash_g",
  fibre: "fiber_g",
  sugars: "sugars_g",
  sodium: "sodium_mg",
  energy: "energy_kcal",
};
const COMPONENTS = ["water", "protein", "lipid", "CHO", "ash"] as const;

/** What it costs a food in rank that a word is only part of one of its own, as "milk" is of "buttermilk". */
const PARTIAL_PENALTY = 20;

function nameOf(row: Row): string {
  return row.long_desc || row.short_desc;
}

/** Without case or accents. A decimal point stays, so that "3.25%" is one word. */
function wordsOf(text: string): string[] {
  const plain = text.normalize("NFD").replace(/\p{M}/gu, "").toLowerCase();
  return plain.match(/[\p{L}\d%]+(\.\d[\d%]*)?/gu) ?? [];
}

/** A name goes from the general to the particular, so a word counts for more the earlier it stands. */
function costOf(word: string, words: string[]): number {
  const whole = words.findIndex((own) => own === word || own === `${word}s` || own === `${word}es`);
  if (whole >= 0) return whole;
  const partial = words.findIndex((own) => own.includes(word));
  return partial >= 0 ? partial + PARTIAL_PENALTY : Infinity;
}

/** What Lua sees of a row. An amount that is not known is absent. */
export function recordOf(row: Row): Record<string, unknown> {
  const known = Object.entries(AMOUNTS).filter(([, column]) => row[column] !== "");
  return {
    id: row.ndb_no,
    name: nameOf(row),
    group: row.food_group || undefined,
    ...Object.fromEntries(known.map(([key, column]) => [key, Number(row[column])])),
    missing: COMPONENTS.filter((key) => row[AMOUNTS[key]] === ""),
  };
}

export class FoodIndex {
  private readonly entries: { row: Row; words: string[] }[];

  constructor(rows: readonly Row[]) {
    this.entries = rows.map((row) => ({ row, words: wordsOf(nameOf(row)) }));
  }

  /** The foods whose names hold every word, best first. */
  search(text: string): Row[] {
    let matches = this.entries.map((entry) => ({ entry, cost: 0 }));
    for (const word of new Set(wordsOf(text))) {
      for (const match of matches) match.cost += costOf(word, match.entry.words);
      matches = matches.filter(({ cost }) => cost < Infinity);
    }
    return matches.sort((a, b) => a.cost - b.cost).map(({ entry }) => entry.row);
  }
}
