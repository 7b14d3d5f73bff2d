// The far end of thread.ts.
import { parentPort } from "node:worker_threads";
import { messageOf } from "../../../kernel/index.ts";
import { Link } from "../../../kernel/link.ts";
import { createEngine, type CreateOptions } from "../host/engine.ts";
import { attachTerminal, write } from "../stdio.ts";

const port = parentPort!;
const link = new Link({
  post: (message) => port.postMessage(message),
  prepare: () => undefined,
  report: (_, error) => write("stderr", `${messageOf(error)}\n`),
});
const peer = link.peer("prompt");

peer.handle("start", async ({ options, stopFlag }: { options: CreateOptions; stopFlag: Int32Array }) => {
  const engine = await createEngine(options);
  const shouldStop = () => Atomics.load(stopFlag, 0) === 1;
  attachTerminal(engine);
  peer.handle("execute", (code: string) => engine.execute(code, { shouldStop }));
  peer.handle("needsMore", (code: string) => engine.needsMore(code));
  peer.handle("complete", (text: string) => engine.complete(text));
  peer.handle("dispose", () => engine.dispose());
});
port.on("message", (message) => link.receive(message));
