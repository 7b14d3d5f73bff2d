import { satisfies } from "compare-versions";
import { API_VERSION, type Manifest } from "./schema/manifest.ts";

export interface Resolution {
  /** The plugins that can work, each after those it depends on. */
  usable: Manifest[];
  /** Why each of the others cannot. */
  problems: Map<Manifest, string>;
}

function inRange(version: string, range: string): boolean {
  return range === "*" || satisfies(version, range);
}

/** Sorts out which plugins can work together. Where two clash, the one listed first is kept. */
export function resolvePlugins(manifests: readonly Manifest[]): Resolution {
  const usable: Manifest[] = [];
  const problems = new Map<Manifest, string>();
  const providers = new Map<string, string>();
  const find = (id: string) => manifests.find((manifest) => manifest.id === id);

  function dependencyProblem(manifest: Manifest, trail: Manifest[]): string | undefined {
    for (const [id, range] of Object.entries(manifest.dependencies)) {
      const dependency = find(id);
      if (!dependency) return `needs the plugin "${id}", which is not installed`;
      if (!inRange(dependency.version, range))
        return `needs "${id}" ${range}, but ${dependency.version} is installed`;
      if (trail.includes(dependency)) {
        const cycle = [...trail.slice(trail.indexOf(dependency)), dependency];
        return `is in a dependency cycle: ${cycle.map((member) => member.id).join(" -> ")}`;
      }
      visit(dependency, trail);
      if (problems.has(dependency)) return `needs "${id}". ${problems.get(dependency)}`;
    }
    for (const [id, range] of Object.entries(manifest.optionalDependencies)) {
      const found = find(id)?.version;
      if (found && !inRange(found, range)) return `works with "${id}" ${range}, but ${found} is installed`;
    }
    return undefined;
  }

  function problemOf(manifest: Manifest, trail: Manifest[]): string | undefined {
    if (find(manifest.id) !== manifest) return "is listed twice";
    if (!inRange(API_VERSION, manifest.api))
      return `needs plugin API ${manifest.api}, but this is ${API_VERSION}`;
    const problem = dependencyProblem(manifest, trail);
    if (problem) return problem;
    const taken = manifest.provides.find((name) => providers.has(name));
    return taken && `provides ${taken}, which the plugin "${providers.get(taken)}" already provides`;
  }

  function visit(manifest: Manifest, trail: Manifest[]): void {
    if (usable.includes(manifest) || problems.has(manifest)) return;
    const problem = problemOf(manifest, [...trail, manifest]);
    if (problem) {
      problems.set(manifest, `The plugin "${manifest.id}" ${problem}`);
      return;
    }
    for (const name of manifest.provides) providers.set(name, manifest.id);
    usable.push(manifest);
  }

  for (const manifest of manifests) visit(manifest, []);
  return { usable, problems };
}
