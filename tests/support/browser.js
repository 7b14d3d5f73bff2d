// Opens the workbench in real Chromium. A test fails if its page throws, logs an error or makes an outside request.
import assert from "node:assert/strict";
import { createRequire } from "node:module";
import { after } from "node:test";
import { launchChromium } from "./chromium.js";
import { closedOrigins, serveFiles, siteFor } from "./site.js";
import { until } from "./until.js";

export { serveFiles, siteFor };

const TIMEOUT_MS = Number(process.env.RETORT_TIMEOUT_MS ?? 60_000);

let launching;
after(async () => (await launching)?.close());

/** The one browser of this test file. */
export function sharedBrowser() {
  return (launching ??= launchChromium());
}

/** A browser context with fresh storage. A test that expects an error takes it out of `problems`. */
export async function watchedContext(t, options = {}) {
  const browser = await sharedBrowser();
  const context = await browser.newContext({ viewport: { width: 1280, height: 800 }, ...options });
  const problems = [];
  context.setDefaultTimeout(TIMEOUT_MS);
  context.on("weberror", (event) => problems.push(event.error().stack ?? event.error().message));
  context.on("console", (message) => {
    const { url } = message.location();
    // Stop is signalled by a blob URL that can no longer be read.
    const isStop = url.startsWith("blob:") && message.text().includes("ERR_FILE_NOT_FOUND");
    const isLate = message.text().includes("net::ERR_") && closedOrigins.has(url.split("/", 3).join("/"));
    if (message.type() === "error" && !isStop && !isLate) problems.push(`${message.text()} (${url})`);
  });
  context.on("request", (request) => {
    if (!/^(blob:|data:|http:\/\/(127\.0\.0\.1|localhost)[:/])/.test(request.url()))
      problems.push(`an outside request to ${request.url()}`);
  });
  t.after(async () => {
    await context.close();
    assert.deepEqual(problems, []);
  });
  return { context, problems };
}

/** Whether the page would warn before it is left, as it does until all work is stored. */
export function warnsOnLeaving(page) {
  return page.evaluate(() => !dispatchEvent(new Event("beforeunload", { cancelable: true })));
}

/** Ways to use the workbench on a page. Playwright's locators see through its shadow trees. */
export function drive(page, element = page.locator("retort-workbench").first()) {
  const prompt = element.getByRole("textbox", { name: "Lua command" });
  const run = (code) => element.evaluate((workbench, lua) => workbench.run(lua), code);
  const ready = () =>
    element.evaluate((workbench) =>
      customElements.whenDefined("retort-workbench").then(() => workbench.ready),
    );
  return {
    page,
    element,
    prompt,
    log: element.getByRole("log", { name: "Console output" }),
    ready,
    /** Resolves to `{ ok, output, error }`. */
    run,
    /** What the prompt shows for code that must succeed, without the last line end. */
    async show(code) {
      const { ok, output, error } = await run(code);
      assert.ok(ok, error);
      return output.replace(/\n$/, "");
    },
    /** Puts code in the console and presses Enter. */
    async enter(code) {
      await prompt.fill(code);
      await prompt.press("Enter");
    },
    /** Runs a command from the palette. */
    async command(title) {
      await element.getByRole("button", { name: "Search commands" }).click();
      await element.getByRole("combobox", { name: "Search commands" }).fill(title);
      await page.keyboard.press("Enter");
    },
    /** Drops a file, given as text or bytes, on the workbench or on a part of it. */
    async drop(name, content, target = element.locator(".workbench")) {
      const dataTransfer = await page.evaluateHandle(
        (file) => {
          const transfer = new DataTransfer();
          const bytes = Uint8Array.from(atob(file.base64), (character) => character.charCodeAt(0));
          transfer.items.add(new File([bytes], file.name));
          return transfer;
        },
        { name, base64: Buffer.from(content).toString("base64") },
      );
      await target.dispatchEvent("drop", { dataTransfer });
    },
    /** Playwright would dismiss a warning of unstored work, so this waits until there would be none. */
    async reload() {
      await until(() => warnsOnLeaving(page), false);
      await page.reload();
      await ready();
    },
  };
}

/**
 * Opens a workbench with fresh storage, until the test `t` ends. Beside those of `siteFor`, the options are `path`
 * (a page other than index.html), response `headers`, and `context` (Playwright's, such as `colorScheme`).
 */
export async function openWorkbench(t, options = {}) {
  const url = await serveFiles(t, await siteFor(options), options.headers);
  const { context, problems } = await watchedContext(t, options.context);
  async function openTab() {
    const page = await context.newPage();
    await page.goto(url + (options.path ?? ""));
    const tab = drive(page);
    await tab.ready();
    return tab;
  }
  return { ...(await openTab()), url, context, problems, openTab };
}

/** Fails if axe-core finds a fault in what the page now shows. `runOnly` lists rules, in place of them all. */
export async function assertAccessible(page, runOnly) {
  const { source } = createRequire(import.meta.url)("axe-core");
  if (!(await page.evaluate(() => "axe" in window))) await page.evaluate(source);
  const faults = await page.evaluate(async (rules) => {
    const { violations } = await window.axe.run({ resultTypes: ["violations"], ...rules });
    return violations.flatMap(({ id, nodes }) =>
      nodes.map((node) => `${id}: ${node.html} ${node.failureSummary}`),
    );
  }, runOnly && { runOnly });
  assert.deepEqual(faults, []);
}
