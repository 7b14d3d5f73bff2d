import type { Manifest } from "../../../kernel/index.ts";
import { fetchBytes } from "./fetching.ts";

export const SITE_FILE = "distribution.json";

/** What a built site says of itself. Paths are relative to the file. */
export interface SiteDescription {
  format: 1;
  name: string;
  title: string;
  description?: string;
  themeColor?: string;
  logo?: string;
  startup?: { file: string; code: string };
  /** Each is kept under `files/`, and copied to this path in the working folder. */
  files: string[];
  plugins: Manifest[];
  /** Each plugin's folder, by its id. The name changes with the content, so two builds are never mixed. */
  folders: Record<string, string>;
  /** The ids of the plugins that are small enough to fetch ahead of their use. */
  small: string[];
  /** Changes whenever the site's code does. */
  build: string;
}

export interface Site extends SiteDescription {
  /** The folder that paths start at. */
  url: string;
}

/** Reads a site's description, from its own URL or its folder's. */
export async function loadSite(address: string): Promise<Site> {
  const url = new URL(address, document.baseURI);
  if (!url.pathname.endsWith(".json")) url.pathname = url.pathname.replace(/\/?$/, `/${SITE_FILE}`);
  const text = new TextDecoder().decode(await fetchBytes(url.href, { cache: "no-cache" }));
  let site: Partial<SiteDescription> | undefined;
  try {
    site = JSON.parse(text);
  } catch {
    // Many hosts answer a missing file with a page, which is reported below.
  }
  if (site?.format !== 1) throw new Error(`${url}: this is not a distribution that "retort build" wrote`);
  return { ...(site as SiteDescription), url: new URL(".", url).href };
}
