import { readFileSync } from "node:fs";
import { messageOf } from "../../../kernel/index.ts";
import { causeOf } from "./files.ts";

/** A text file's content, without a byte-order mark. */
export function readText(file: string): string {
  try {
    return new TextDecoder().decode(readFileSync(file));
  } catch (error) {
    throw new Error(`${file}: ${causeOf(error)}`, { cause: error });
  }
}

export function readJsonFile(file: string): unknown {
  const text = readText(file);
  try {
    return JSON.parse(text);
  } catch (error) {
    throw new Error(`${file}: not valid JSON: ${messageOf(error)}`, { cause: error });
  }
}
