import { Engine } from "../../../kernel/engine.ts";
import { messageOf, type PluginDeclaration } from "../../../kernel/index.ts";
import type { GridRequest } from "../../../kernel/inspection.ts";
import { Link, type LinkMessage } from "../../../kernel/link.ts";
import { activationFiles, type PluginSource } from "../../../kernel/plugin-source.ts";
import type { UiOutput } from "../../../kernel/ui/index.ts";
import { SHELL, type FolderUpdate, type Start, type StopToken } from "../protocol.ts";
import { FolderMirror } from "./mirror.ts";
import { Outbox } from "./outbox.ts";
import { pluginSource } from "./sources.ts";
import { StopWatcher } from "./stop.ts";
import { pageThreads } from "./threads.ts";

/** Runs an engine in the worker, and answers the page. */
export class EngineServer {
  private engine!: Engine;
  private readonly output: UiOutput[] = [];
  private readonly outbox = new Outbox(() => this.sendNews());
  private readonly mirror = new FolderMirror(() => this.outbox.notify());
  private readonly sources: PluginSource[];
  private readonly stop: StopWatcher;
  /** The token that was current when the present run began. */
  private runToken: StopToken;

  private readonly link = new Link({
    post: (message, transfer = []) => {
      // What a script printed or wrote earlier must reach the page first.
      this.outbox.flush();
      postMessage(message, { transfer: transfer as Transferable[] });
    },
    prepare: (address) => void (address !== SHELL && this.engine.activate(address)),
    report: (address, error) => this.page.emit("problem", `${address}: ${messageOf(error)}`),
  });
  private readonly page = this.link.peer(SHELL);

  private constructor(start: Start) {
    this.sources = start.plugins.map(pluginSource);
    this.stop = new StopWatcher(start.token, start.probe);
    this.runToken = start.token;
    this.mirror.receive({ changes: start.entries, serial: 0 });
    this.mirror.tree.defaultFolder = start.defaultFolder;
  }

  static async start(start: Start): Promise<EngineServer> {
    const server = new EngineServer(start);
    server.engine = await Engine.create({
      luaWasm: start.luaWasm,
      plugins: server.sources,
      files: server.mirror,
      link: server.link,
      threads: pageThreads(server.page),
      control: { shouldStop: () => server.shouldStop(server.runToken) },
    });
    server.tellPage();
    server.answerPage();
    return server;
  }

  receive(message: LinkMessage): void {
    this.link.receive(message);
  }

  private tellPage(): void {
    const { engine, page, output } = this;
    engine.output$.subscribe(({ stream, text }) => {
      const last = output.at(-1);
      if (last?.stream === stream) last.text += text;
      else output.push({ stream, text });
      this.outbox.notify();
    });
    engine.busy$.subscribe((busy) => {
      if (busy) this.runToken = this.stop.token;
      page.emit("busy", busy);
    });
    engine.plugins$.subscribe((statuses) => page.emit("plugins", statuses));
  }

  private answerPage(): void {
    const { engine, page, mirror } = this;
    page.handle("ping", () => undefined);
    page.handle("stop", (next: StopToken) => this.stop.renew(next));
    page.handle("run", ({ code, file, cell }: { code: string; file?: string; cell: boolean }) => {
      const { token } = this.stop;
      return engine.execute(code, { file, cell, shouldStop: () => this.shouldStop(token) });
    });
    page.handle("folder", (update: FolderUpdate & { defaultFolder: string }) => {
      mirror.receive(update);
      mirror.tree.defaultFolder = update.defaultFolder;
    });
    page.handle("get", (name: string) => plainValue(name, engine.get(name)));
    page.handle("set", ({ name, value }: { name: string; value: unknown }) => engine.set(name, value));
    page.handle("prefetch", (ids: string[]) => {
      for (const source of this.sources.filter(({ manifest }) => ids.includes(manifest.id)))
        void source.prefetch?.(activationFiles(source.manifest));
    });
    page.handle("variables", () => engine.variables());
    page.handle("grid", (request: GridRequest) => engine.grid(request));
    page.handle("declarations", () => this.declarations());
    page.handle("complete", async (text: string) => {
      await this.declarations();
      return engine.complete(text);
    });
  }

  private async declarations(): Promise<PluginDeclaration[]> {
    await Promise.all(this.sources.map((source) => source.prefetch?.(source.manifest.help)));
    return this.engine.declarations();
  }

  private shouldStop(token: StopToken): boolean {
    this.outbox.flush();
    return this.stop.isSpent(token);
  }

  private sendNews(): void {
    const update = this.mirror.takeUpdate();
    if (update) this.page.emit("folder", update);
    if (this.output.length > 0) this.page.emit("output", this.output.splice(0));
  }
}

/** Refuses a value that lives in Lua alone, which would otherwise arrive as a meaningless handle. */
function plainValue(name: string, value: unknown): unknown {
  const { luaType, call } = (value ?? {}) as { luaType?: string; call?: unknown };
  if (luaType && typeof call === "function")
    throw new Error(`${name} is a ${luaType}, which cannot be copied out of Lua`);
  return value;
}
