import "@abraham/reflection";
import { container, instancePerContainerCachingFactory, type DependencyContainer } from "tsyringe";
import { disposable, type Scope } from "./disposable.ts";
import type { Manifest } from "./schema/manifest.ts";
import { providerOf, type Services, type Token } from "./token.ts";

/** Holds each plugin's services in a container of its own, which goes when the plugin does. */
export class ServiceRegistry {
  private readonly containers = new Map<string, DependencyContainer>();

  /** @param activate Activates a plugin, or returns false if it is not installed. */
  constructor(private readonly activate: (id: string) => boolean) {}

  /** The view of the services that one plugin is allowed. */
  open(manifest: Manifest, scope: Scope): Services {
    const own = container.createChildContainer();
    const offered = new Set<string>();
    this.containers.set(manifest.id, own);
    scope.add(() => this.containers.delete(manifest.id));

    const find = <T>(token: Token<T>): T | undefined => {
      const id = providerOf(token);
      if (id !== manifest.id && !(id in manifest.dependencies) && !(id in manifest.optionalDependencies)) {
        throw new Error(`"${manifest.id}" must declare a dependency on "${id}" to use ${token.key}`);
      }
      if (!this.activate(id)) return undefined;
      const provider = this.containers.get(id);
      return provider?.isRegistered(token.key) ? provider.resolve<T | undefined>(token.key) : undefined;
    };

    return {
      find,
      get(token) {
        const service = find(token);
        if (service === undefined) throw new Error(`no plugin provides the service ${token.key}`);
        return service;
      },
      provide({ key }, factory) {
        if (providerOf({ key }) !== manifest.id)
          throw new Error(`the service ${key} must start with "${manifest.id}."`);
        if (offered.has(key)) throw new Error(`the service ${key} is provided twice`);
        offered.add(key);
        own.register(key, { useFactory: instancePerContainerCachingFactory(factory) });
        return disposable(() => {
          offered.delete(key);
          own.register(key, { useFactory: () => undefined });
        });
      },
    };
  }
}
