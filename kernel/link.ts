import { disposable, type Disposable } from "./disposable.ts";
import { messageOf } from "./errors.ts";

/**
 * The other half of a plugin: its UI module as the engine sees it, or the reverse. Data is copied as by
 * `structuredClone`. Messages arrive in order, and activate the other half if need be.
 */
export interface Peer {
  /** Answers `emit` and `request` of this name from the other half. */
  handle<Data>(name: string, handler: (data: Data) => unknown): Disposable;
  /** The buffers in `transfer` are moved rather than copied, which leaves them empty on this side. */
  emit(name: string, data?: unknown, transfer?: object[]): void;
  request<Result>(name: string, data?: unknown): Promise<Result>;
}

type Call = { to: string; name: string; data: unknown; id?: number };
type Reply = { reply: number; data?: unknown; error?: string };
export type LinkMessage = Call | Reply;

export interface LinkOptions {
  post(message: LinkMessage, transfer?: object[]): void;
  /** Readies the addressee of a message. Later messages to it wait for a returned promise. */
  prepare(address: string): Promise<unknown> | void;
  /** Hears of a failure that no requester waits for. */
  report(address: string, error: unknown): void;
}

/** One end of the connection between page and engine. A plugin's address is its id. */
export class Link {
  private readonly handlers = new Map<string, (data: never) => unknown>();
  private readonly requests = new Map<number, { resolve(data: never): void; reject(error: Error): void }>();
  private readonly backlogs = new Map<string, Promise<void>>();
  private nextId = 1;

  constructor(private readonly options: LinkOptions) {}

  peer(to: string): Peer {
    return {
      handle: (name, handler) => {
        const key = `${to} ${name}`;
        if (this.handlers.has(key)) throw new Error(`"${to}" already handles the message "${name}"`);
        this.handlers.set(key, handler);
        return disposable(() => this.handlers.delete(key));
      },
      emit: (name, data, transfer) => this.options.post({ to, name, data }, transfer),
      request: (name, data) =>
        new Promise((resolve, reject) => {
          const id = this.nextId++;
          this.options.post({ to, name, data, id });
          this.requests.set(id, { resolve, reject });
        }),
    };
  }

  receive(message: LinkMessage): void {
    if ("reply" in message) {
      this.settle(message);
      return;
    }
    const ready = this.backlogs.get(message.to) ?? this.prepare(message.to);
    if (!ready) {
      void this.deliver(message);
      return;
    }
    const backlog = ready.then(() => {
      if (this.backlogs.get(message.to) === backlog) this.backlogs.delete(message.to);
      void this.deliver(message);
    });
    this.backlogs.set(message.to, backlog);
  }

  /** Fails every open request, for when the other end has gone. */
  abandon(reason: string): void {
    for (const reply of this.requests.keys()) this.settle({ reply, error: reason });
  }

  private prepare(address: string): Promise<unknown> | void {
    const report = (error: unknown) => this.options.report(address, error);
    try {
      return this.options.prepare(address)?.catch(report);
    } catch (error) {
      report(error);
    }
  }

  private settle({ reply, data, error }: Reply): void {
    const request = this.requests.get(reply);
    this.requests.delete(reply);
    if (error === undefined) request?.resolve(data as never);
    else request?.reject(new Error(error));
  }

  private async deliver({ to, name, data, id }: Call): Promise<void> {
    try {
      const handler = this.handlers.get(`${to} ${name}`);
      if (!handler) throw new Error(`"${to}" does not handle the message "${name}"`);
      const result = await handler(data as never);
      if (id !== undefined) this.options.post({ reply: id, data: result });
    } catch (error) {
      if (id === undefined) this.options.report(to, error);
      else this.options.post({ reply: id, error: messageOf(error) });
    }
  }
}
