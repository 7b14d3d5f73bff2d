// The far end of thread.ts.
import { parentPort, receiveMessageOnPort, workerData } from "node:worker_threads";
import { messageOf } from "../../../kernel/index.ts";
import { Link } from "../../../kernel/link.ts";
import { loadDistribution } from "../host/distribution.ts";
import { startEngine, type CreateOptions } from "../host/engine.ts";
import { attachTerminal, write } from "../stdio.ts";
import type { Channels, PromptOutcome } from "./thread.ts";

const MAX_OPEN_LINE = 1000;

const { stopFlag, lineFlag, linePort } = workerData as Channels;
const port = parentPort!;
const link = new Link({
  post: (message) => port.postMessage(message),
  prepare: () => undefined,
  report: (_, error) => write("stderr", `${messageOf(error)}\n`),
});
const peer = link.peer("prompt");
const shouldStop = () => Atomics.load(stopFlag, 0) === 1;
let openLine = "";

function readInput(): Uint8Array | undefined {
  Atomics.store(lineFlag, 0, 0);
  peer.emit("readLine", openLine);
  Atomics.wait(lineFlag, 0, 0);
  const line = receiveMessageOnPort(linePort)?.message as string | undefined;
  // Otherwise Lua would take an interrupted read for the end of the input, and go on.
  if (shouldStop()) throw new Error("stopped");
  openLine = "";
  return line === undefined ? undefined : new TextEncoder().encode(`${line}\n`);
}

peer.handle("start", async (options: CreateOptions) => {
  const distribution = await loadDistribution(options.distribution, options.plugins);
  const engine = await startEngine(distribution, { readInput }, attachTerminal);
  engine.output$.subscribe(({ text }) => {
    const end = text.lastIndexOf("\n");
    openLine = (end < 0 ? openLine + text : text.slice(end + 1)).slice(-MAX_OPEN_LINE);
  });
  peer.handle("execute", async (code: string): Promise<PromptOutcome> => {
    openLine = "";
    const outcome = await engine.execute(code, { shouldStop });
    // Ctrl+C during io.read arrives as an ordinary error.
    return { ...outcome, stopped: !outcome.ok && shouldStop(), openLine };
  });
  peer.handle("needsMore", (code: string) => engine.needsMore(code));
  peer.handle("complete", (text: string) => engine.complete(text));
  peer.handle("dispose", () => engine.dispose());
  return distribution.settings.title;
});
port.on("message", (message) => link.receive(message));
