import { Subject } from "rxjs";
import { disposable, luaLiteral, type Contributions, type Disposable } from "../../../kernel/index.ts";
import type { CommandState, Icon } from "../../../kernel/ui/index.ts";
import { matchesKey } from "./keys.ts";

export interface Command extends Omit<Contributions["commands"][number], "icon">, CommandState {
  plugin: string;
  icon?: Icon;
  handler?(...args: never[]): unknown;
}

export interface CommandServices {
  /** Activates a plugin's UI module, if it has one. */
  activate(plugin: string): Promise<unknown> | void;
  /** Runs a line at the console. */
  runLua(code: string): Promise<unknown>;
  report(error: unknown): void;
}

/** Whether a panel is the one named, or of the kind named. */
export function isOfKind(panel: string | undefined, kind: string): boolean {
  return panel === kind || (panel?.startsWith(`${kind}:`) ?? false);
}

export class CommandRegistry {
  readonly changes$ = new Subject<void>();
  private readonly commands = new Map<string, Command>();

  constructor(private readonly services: CommandServices) {}

  get all(): Command[] {
    return [...this.commands.values()];
  }

  get(id: string): Command | undefined {
    return this.commands.get(id);
  }

  add(command: Command): Disposable {
    const owner = this.commands.get(command.id)?.plugin;
    if (owner) throw new Error(`the command ${command.id} is already declared by "${owner}"`);
    this.commands.set(command.id, command);
    this.changes$.next();
    return disposable(() => {
      this.commands.delete(command.id);
      this.changes$.next();
    });
  }

  handle(plugin: string, id: string, handler: Command["handler"]): Disposable {
    const command = this.commands.get(id);
    if (command?.plugin !== plugin) throw new Error(`the manifest of "${plugin}" declares no command ${id}`);
    if (command.handler) throw new Error(`the command ${id} is handled twice`);
    command.handler = handler;
    return disposable(() => delete command.handler);
  }

  setState(id: string, state: CommandState): void {
    const command = this.find(id);
    if (Object.entries(state).every(([key, value]) => command[key as keyof CommandState] === value)) return;
    Object.assign(command, state);
    this.changes$.next();
  }

  async execute<Result = unknown>(id: string, ...given: unknown[]): Promise<Result> {
    let command = this.find(id);
    let args = given;
    for (const seen = new Set([id]); command.runs; seen.add(command.id)) {
      if (seen.has(command.runs)) throw new Error(`the command ${id} runs itself`);
      args = [...(command.args ?? []), ...args];
      command = this.find(command.runs);
    }
    if (command.lua && !command.handler) {
      const literals = args.filter((arg) => /^(string|number|boolean)$/.test(typeof arg)).map(luaLiteral);
      return (await this.services.runLua(`${command.lua}(${literals.join(", ")})`)) as Result;
    }
    // No waiting where there need be none: a file chooser or the clipboard needs the click to be fresh.
    if (!command.handler) await this.services.activate(command.plugin);
    if (!command.handler) throw new Error(`the plugin "${command.plugin}" does not handle ${command.id}`);
    return command.handler(...(args as never[])) as Result;
  }

  /** Runs a command for the user, who is told of a failure. */
  invoke(id: string, ...args: unknown[]): void {
    if (this.commands.get(id)?.enabled !== false) this.execute(id, ...args).catch(this.services.report);
  }

  /** The command that a key press asks for. One confined to the focused panel comes before a general one. */
  forKey(event: KeyboardEvent, panel: string | undefined): Command | undefined {
    const matches = this.all.filter(({ key }) => key && matchesKey(key, event));
    const general = matches.filter((command) => !command.panel);
    return (
      matches.find((command) => command.panel && isOfKind(panel, command.panel)) ??
      general.find((command) => command.enabled !== false) ??
      general[0]
    );
  }

  private find(id: string): Command {
    const command = this.commands.get(id);
    if (!command) throw new Error(`there is no command ${id}`);
    return command;
  }
}
