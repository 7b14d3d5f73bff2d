// The worker's entry. Its first message starts the engine, and later ones wait for that.
import { messageOf } from "../../../kernel/index.ts";
import type { LinkMessage } from "../../../kernel/link.ts";
import { SHELL, type Start } from "../protocol.ts";
import { EngineServer } from "./server.ts";

let server: Promise<EngineServer> | undefined;

addEventListener("message", ({ data }: MessageEvent<Start | LinkMessage>) => {
  if (server) {
    // A failure to start has been reported already.
    server.then((started) => started.receive(data as LinkMessage)).catch(() => undefined);
    return;
  }
  server = EngineServer.start(data as Start);
  server.catch((error: unknown) => postMessage({ to: SHELL, name: "failed", data: messageOf(error) }));
});
