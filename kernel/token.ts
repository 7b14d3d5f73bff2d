import type { Disposable } from "./disposable.ts";

/** Names a service and carries its type. Tokens are matched by key, so any bundle may hold a copy. */
export interface Token<T> {
  readonly key: string;
  /** Never set: it only carries the type. */
  readonly service?: T;
}

/** The key is `<id of the providing plugin>.<name>`. */
export function token<T>(key: string): Token<T> {
  return { key };
}

/** The id of the plugin that may provide a service. */
export function providerOf({ key }: Token<unknown>): string {
  return key.split(".")[0];
}

export interface Services {
  /** Offers a service, made on first use. Its key must start with this plugin's id. */
  provide<T>(token: Token<T>, factory: () => T): Disposable;
  /** A service of this plugin or of a dependency. */
  get<T>(token: Token<T>): T;
  /** A service of an optional dependency, which is activated; undefined when that is not installed. */
  find<T>(token: Token<T>): T | undefined;
}
