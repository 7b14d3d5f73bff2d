import { SITE_FILE, type SiteDescription } from "../../web/session/site.ts";
import { fingerprint, type FileSet } from "./folders.ts";
import { buildSite, type SiteOptions } from "./site.ts";

const HEAD = `<link rel="manifest" href="app.webmanifest" />
    <script type="module" src="runtime/offline.js"></script>`;

function iconOf(site: FileSet, src: string) {
  if (src.endsWith(".svg")) return { src, type: "image/svg+xml", sizes: "any" };
  const png = Buffer.from(site.get(src)!);
  if (png.length < 24 || png.toString("latin1", 12, 16) !== "IHDR")
    throw new Error("the logo is not a PNG image");
  return { src, type: "image/png", sizes: `${png.readUInt32BE(16)}x${png.readUInt32BE(20)}` };
}

function webAppManifest(site: FileSet): Uint8Array {
  const { title, description, themeColor, logo } = JSON.parse(
    new TextDecoder().decode(site.get(SITE_FILE)),
  ) as SiteDescription;
  const manifest = {
    name: title,
    description,
    start_url: "./",
    scope: "./",
    display: "standalone",
    theme_color: themeColor,
    icons: [iconOf(site, logo ?? "icon.svg")],
  };
  return Buffer.from(JSON.stringify(manifest));
}

/** A site that can be installed as a web app, and works offline after one visit. */
export function buildOfflineSite(options: SiteOptions): FileSet {
  const site = buildSite({ ...options, head: HEAD });
  site.set("app.webmanifest", webAppManifest(site));
  const hashes = [...site].filter(([path]) => path !== "sw.js").map((file) => [file[0], fingerprint([file])]);
  // Any change to the site changes the worker's text too, which is how a browser learns of a new build.
  const list = Buffer.from(`const FILES = ${JSON.stringify(Object.fromEntries(hashes))};\n`);
  return site.set("sw.js", Buffer.concat([list, site.get("sw.js")!]));
}
