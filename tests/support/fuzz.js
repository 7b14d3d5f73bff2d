import assert from "node:assert/strict";
import { mutate, seeded } from "./random.js";

/** Multiplies the rounds of every fuzz test, for a longer search than CI makes. */
const EFFORT = Number(process.env.RETORT_FUZZ ?? 1);

/** What the inside of the product says when it meets a value that it did not check. */
export const UNCLEAR = new RegExp(
  [
    "\\[[\\w-]+\\]/|stack overflow|WebAssembly failed|unreachable|has no integer representation",
    "Cannot (read|set|convert|destructure|mix)|is not (a function(?!'s)|iterable|defined)|undefined(?! entity)|\\[object ",
    "Invalid (array|typed array|string|count|time)|offset is out of bounds|call stack|allocation failed|\\n\\s+at ",
  ].join("|"),
);

/**
 * Gives `parse` damaged copies of the sample texts, each with the index of its sample. It must accept them or throw a
 * clear error. Some must be accepted, or the damage would only be testing the first check.
 */
export async function fuzz(samples, rounds, parse) {
  const random = seeded(1);
  let accepted = 0;
  for (let round = 0; round < rounds * EFFORT; round++) {
    const index = round % samples.length;
    const text = mutate(samples[index], random);
    try {
      await parse(text, index);
      accepted++;
    } catch (error) {
      const isClear = !(error instanceof assert.AssertionError) && !UNCLEAR.test(error.message);
      assert.ok(isClear, `${error.stack}\nfor ${JSON.stringify(text)}`);
    }
  }
  assert.ok(accepted > 0, "every damaged copy was refused");
}
