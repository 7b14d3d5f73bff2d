import { html, nothing } from "lit";
import { ShieldCheck, TriangleAlert } from "lucide";
import { hasJavaScript } from "../../../kernel/packages/files.ts";
import { icon, type Dialogs } from "../../../kernel/ui/index.ts";
import type { Manifest } from "../../../kernel/index.ts";
import { nameOf } from "./catalogue.ts";

export interface Offer {
  manifest: Manifest;
  /** The plugin that has the same id now. */
  replaces?: Manifest;
  /** Why it would not work here. */
  problem?: string;
}

const JAVASCRIPT = html`<div class="row" role="alert">
  <span .style=${"color: var(--retort-warning); --icon-size: 24px"}>${icon(TriangleAlert)}</span>
  <span>
    <strong>This plugin contains JavaScript.</strong> It can read and change everything on this page, your
    files included, and send it over the network. Install it only if you trust its author.
  </span>
</div>`;

const NO_JAVASCRIPT = html`<div class="row">
  <span .style=${"color: var(--retort-success); --icon-size: 24px"}>${icon(ShieldCheck)}</span>
  <span
    >This plugin has no JavaScript. Like any Lua script, it can use your working folder, but not the
    network.</span
  >
</div>`;

/** Says what a plugin is and what it could do, and resolves to whether the user wants it. */
export async function askToInstall(
  dialogs: Dialogs,
  { manifest, replaces, problem }: Offer,
): Promise<boolean> {
  const risky = hasJavaScript(manifest);
  const content = html`<div class="stack">
    <div>
      <strong>${nameOf(manifest)}</strong> <span class="hint">${manifest.id} ${manifest.version}</span>
    </div>
    ${manifest.description ? html`<div>${manifest.description}</div>` : nothing}
    ${replaces ? html`<div>It replaces ${nameOf(replaces)} ${replaces.version}.</div>` : nothing}
    ${problem ? html`<div class="error-text">${problem}</div>` : nothing}
    ${risky ? JAVASCRIPT : NO_JAVASCRIPT}
  </div>`;
  // With JavaScript, Enter must not be enough.
  const buttons = [
    { label: "Cancel", primary: risky },
    { label: "Install", primary: !risky },
  ];
  return (
    (await dialogs.open({ title: "Install this plugin?", content, buttons, width: 440 }).closed) === "Install"
  );
}
