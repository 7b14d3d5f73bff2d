import { existsSync } from "node:fs";
import { extname, join } from "node:path";
import { manifestOf } from "../../../kernel/packages/files.ts";
import { activationFiles } from "../../../kernel/plugin-source.ts";
import { SITE_FILE, type SiteDescription } from "../../web/session/site.ts";
import { loadDistribution, type LoadedDistribution, type NamedFile } from "../host/distribution.ts";
import { packageFolder } from "../host/paths.ts";
import { fingerprint, readFolder, type FileSet } from "./folders.ts";

const DEFAULT_TITLE = "Retort";
const DEFAULT_COLOUR = "#0f6cbd";
/** The most bytes that activating a plugin may read, for it to be fetched ahead of its use. */
const SMALL_PLUGIN = 200_000;
const PAGE_STYLES =
  "html, body, main, retort-workbench { height: 100%; margin: 0; }\nh1 { position: absolute; top: -10em; }\n";

export interface SiteOptions {
  name: string;
  /** Built plugins, each with its `manifest.json`. */
  plugins: FileSet[];
  title?: string;
  description?: string;
  /** As #rrggbb. */
  themeColor?: string;
  logo?: NamedFile;
  /** Lua that runs at each start of the engine. */
  startup?: NamedFile;
  /** Copied into the working folder on the first visit. */
  files?: FileSet;
  /** Further markup for the head of index.html. */
  head?: string;
  /** Further files of the site, which may replace any other. */
  extraFiles?: FileSet;
}

/** The options that give a distribution's site. */
export function siteOptions({ settings, logo, startup, files, plugins }: LoadedDistribution): SiteOptions {
  return {
    ...settings,
    logo,
    startup,
    plugins: plugins.map((plugin) => plugin.files()),
    files: new Map([...files].map(([path, read]) => [path, read()])),
  };
}

/** As `siteOptions`, for a distribution's name or file and some further plugins. */
export async function loadSiteOptions(nameOrFile?: string, extra?: readonly string[]): Promise<SiteOptions> {
  return siteOptions(await loadDistribution(nameOrFile, extra));
}

function escapeHtml(text: string): string {
  return text.replace(/[&<>"]/g, (character) => `&#${character.charCodeAt(0)};`);
}

function defaultIcon(colour: string): string {
  return `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 32 32">
<rect width="32" height="32" rx="7" fill="${escapeHtml(colour)}"/>
<path d="M12 7h8M14 7v6.3a6.5 6.5 0 1 0 4 0V7M10 19h12" fill="none" stroke="#fff" stroke-width="2" stroke-linecap="round"/>
</svg>
`;
}

function page({ title, description, logo, themeColor }: SiteDescription, head = ""): string {
  return `<!doctype html>
<html lang="en">
  <head>
    <meta charset="utf-8" />
    <meta name="viewport" content="width=device-width, initial-scale=1" />
    <meta name="color-scheme" content="light dark" />
    <meta name="theme-color" content="${escapeHtml(themeColor ?? DEFAULT_COLOUR)}" />
    <meta name="description" content="${escapeHtml(description ?? "A scientific workbench scripted in Lua")}" />
    <title>${escapeHtml(title)}</title>
    <link rel="icon" href="${escapeHtml(logo ?? "icon.svg")}" />
    <link rel="stylesheet" href="page.css" />
    <script type="module" src="retort.js"></script>
    ${head}
  </head>
  <body>
    <main>
      <h1>${escapeHtml(title)}</h1>
      <retort-workbench autofocus></retort-workbench>
      <noscript>${escapeHtml(title)} needs JavaScript.</noscript>
    </main>
  </body>
</html>
`;
}

/** Adds to a site those of a plugin's files that a browser uses. */
function placePlugin(site: FileSet, built: FileSet) {
  const manifest = manifestOf(built, "plugin");
  const leftOut = manifest.nodeOnlyData.map((key) => `${manifest.data[key]}/`);
  const files = [...built].filter(([path]) => !leftOut.some((start) => `${path}/`.startsWith(start)));
  const folder = `plugins/${manifest.id}/${fingerprint(files)}/`;
  for (const [path, bytes] of files) site.set(folder + path, bytes);
  const size = activationFiles(manifest).reduce((sum, path) => sum + (built.get(path)?.length ?? 0), 0);
  return { manifest, folder, isSmall: manifest.prefetch && size <= SMALL_PLUGIN };
}

/** Every file of a static site, by its path. */
export function buildSite(options: SiteOptions): FileSet {
  const runtime = join(packageFolder, "dist", "web");
  if (!existsSync(runtime)) throw new Error('the web runtime has not been built; run "npm run build -- web"');
  const { name, title = DEFAULT_TITLE, description, themeColor, logo, startup, files = new Map() } = options;
  const site = readFolder(runtime);

  const plugins = options.plugins.map((built) => placePlugin(site, built));
  const build = fingerprint(site);
  for (const [path, bytes] of files) site.set(`files/${path}`, bytes);
  const logoPath = logo && `logo${extname(logo.name).toLowerCase()}`;
  site.set(logoPath ?? "icon.svg", logo?.bytes ?? Buffer.from(defaultIcon(themeColor ?? DEFAULT_COLOUR)));

  const described: SiteDescription = {
    format: 1,
    name,
    title,
    description,
    themeColor,
    logo: logoPath,
    startup: startup && { file: startup.name, code: new TextDecoder().decode(startup.bytes) },
    files: [...files.keys()],
    plugins: plugins.map(({ manifest }) => manifest),
    folders: Object.fromEntries(plugins.map(({ manifest, folder }) => [manifest.id, folder])),
    small: plugins.filter(({ isSmall }) => isSmall).map(({ manifest }) => manifest.id),
    build,
  };
  site.set(SITE_FILE, Buffer.from(JSON.stringify(described)));
  site.set("index.html", Buffer.from(page(described, options.head)));
  site.set("page.css", Buffer.from(PAGE_STYLES));
  return new Map([...site, ...(options.extraFiles ?? [])]);
}
