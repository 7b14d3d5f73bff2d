import type { FileSystem } from "../files.ts";
import { decodeText } from "../text.ts";
import type { LuaFunctions } from "./functions.ts";
import type { Runner } from "./runner.ts";
import type { LuaReference } from "./values.ts";

/** What a shell lends to Lua's `io` and `os`. */
export interface System {
  files: FileSystem;
  /** The next piece of standard input, or undefined at its end. */
  readInput?(): Uint8Array | undefined;
  environment?(name: string): string | undefined;
}

export type OutputStream = "stdout" | "stderr";

/** The functions that the kernel's Lua scripts build `io` and `os` on. */
export function systemFunctions(
  system: System,
  write: (stream: OutputStream, bytes: Uint8Array) => void,
  functions: LuaFunctions,
  runner: Runner,
): Record<string, LuaReference> {
  const { files } = system;
  const raw = {
    write: functions.plain(write, [1]),
    readInput: functions.plain(() => system.readInput?.() ?? null),
    environment: functions.plain((name: string) => system.environment?.(name) ?? null),
    readFile: functions.plain((path: string) => files.read(path)),
    writeFile: functions.plain((path: string, bytes: Uint8Array) => files.write(path, bytes), [1]),
    appendFile: functions.plain((path: string, bytes: Uint8Array) => files.append(path, bytes), [1]),
    decodeText: functions.plain((bytes: Uint8Array) => decodeText(bytes).text, [0]),
    isFile: functions.plain((path: string) => files.stat(path)?.kind === "file"),
    remove: functions.plain((path: string) => files.remove(path)),
    rename: functions.plain((from: string, to: string) => files.rename(from, to)),
    clock: functions.plain(() => performance.now() / 1000),
    exit: functions.plain((code: number) => runner.exit(code)),
    propagateEnding: functions.plain(() => runner.propagateEnding()),
  };
  return Object.fromEntries(Object.entries(raw).map(([name, fn]) => [name, functions.hold(fn)]));
}
