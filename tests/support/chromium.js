import { execFileSync } from "node:child_process";
import { existsSync } from "node:fs";
import { delimiter, join } from "node:path";
import { chromium } from "playwright-core";
import { root } from "./paths.js";

const NAMES = [
  "chromium",
  "chromium-browser",
  "google-chrome",
  "google-chrome-stable",
  "chrome",
  "chrome.exe",
];
const USUAL_PLACES = [
  "/Applications/Google Chrome.app/Contents/MacOS/Google Chrome",
  "/Applications/Chromium.app/Contents/MacOS/Chromium",
  "C:\\Program Files\\Google\\Chrome\\Application\\chrome.exe",
];

function find() {
  const onPath = (process.env.PATH ?? "")
    .split(delimiter)
    .flatMap((folder) => NAMES.map((it) => join(folder, it)));
  return [...onPath, ...USUAL_PLACES, chromium.executablePath()].find(existsSync);
}

function install() {
  const run = (command, ...args) => execFileSync(command, args, { stdio: ["ignore", 2, 2] });
  if (existsSync("/etc/debian_version") && process.getuid?.() === 0) {
    run("apt-get", "update", "-qq");
    run("apt-get", "install", "-y", "-qq", "--no-install-recommends", "chromium", "fonts-dejavu-core");
  }
  if (!find())
    run(process.execPath, join(root, "node_modules/playwright-core/cli.js"), "install", "chromium");
}

/** The browser that RETORT_CHROMIUM names, or else one on this machine, which is installed if there is none. */
export function chromiumPath() {
  if (process.env.RETORT_CHROMIUM) return process.env.RETORT_CHROMIUM;
  if (!find()) install();
  const path = find();
  if (!path) throw new Error("no Chrome or Chromium was found; set RETORT_CHROMIUM to the path of one");
  return path;
}

export function launchChromium() {
  return chromium.launch({
    executablePath: chromiumPath(),
    args: ["--disable-gpu", "--disable-quic", "--use-fake-device-for-media-stream"],
  });
}
