// The far end of thread.ts.
import { parentPort } from "node:worker_threads";
import { messageOf } from "../../../kernel/index.ts";
import { Link } from "../../../kernel/link.ts";
import { loadDistribution } from "../host/distribution.ts";
import { startEngine, type CreateOptions } from "../host/engine.ts";
import { attachTerminal, write } from "../stdio.ts";

const port = parentPort!;
const link = new Link({
  post: (message) => port.postMessage(message),
  prepare: () => undefined,
  report: (_, error) => write("stderr", `${messageOf(error)}\n`),
});
const peer = link.peer("prompt");

peer.handle("start", async ({ options, stopFlag }: { options: CreateOptions; stopFlag: Int32Array }) => {
  const distribution = await loadDistribution(options.distribution, options.plugins);
  const engine = await startEngine(distribution, options, attachTerminal);
  const shouldStop = () => Atomics.load(stopFlag, 0) === 1;
  peer.handle("execute", (code: string) => engine.execute(code, { shouldStop }));
  peer.handle("needsMore", (code: string) => engine.needsMore(code));
  peer.handle("complete", (text: string) => engine.complete(text));
  peer.handle("dispose", () => engine.dispose());
  return distribution.settings.title;
});
port.on("message", (message) => link.receive(message));
