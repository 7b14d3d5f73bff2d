import { resolvePlugins } from "../../../kernel/resolve.ts";
import { usageError, type Options } from "../arguments.ts";
import { buildOfflineSite } from "../build/offline.ts";
import { siteOptions } from "../build/site.ts";
import { loadDistribution } from "../host/distribution.ts";
import { write } from "../stdio.ts";
import { describeFiles, writeOutput } from "./output.ts";

export async function build(nameOrFile: string, { out, plugin }: Options): Promise<void> {
  if (!out) throw usageError("build needs --out DIR");
  const distribution = await loadDistribution(nameOrFile, plugin);
  // A site would only show its visitors these.
  const { problems } = resolvePlugins(distribution.plugins.map(({ source }) => source.manifest));
  if (problems.size > 0) throw new Error([...problems.values()].join("\n"));
  const site = buildOfflineSite(siteOptions(distribution));
  writeOutput(out, site);
  const ids = distribution.plugins.map(({ source }) => source.manifest.id).join(", ") || "none";
  write(
    "stdout",
    `Built ${distribution.settings.name} in ${out} (${describeFiles(site)})\nPlugins: ${ids}\n`,
  );
}
