// Only a built site's own index.html loads this. A page that embeds the elements gets no service worker.

/** Keeping the site fetches all of it, which must not compete with what the user does first. */
const HEAD_START_MS = 3000;

async function keepOffline(): Promise<void> {
  await customElements.whenDefined("retort-workbench");
  await document.querySelector<HTMLElement & { ready: Promise<void> }>("retort-workbench")?.ready;
  await new Promise((resolve) => setTimeout(resolve, HEAD_START_MS));
  const registration = await navigator.serviceWorker?.register("sw.js", { updateViaCache: "none" });
  // The browser looks for a new build by itself, but not on every visit. Failure leaves the kept one in use.
  if (registration?.active && navigator.onLine) await registration.update().catch(() => undefined);
}

keepOffline().catch((error: unknown) => console.warn("This site will not work offline:", error));
