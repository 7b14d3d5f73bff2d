// The entry of retort.js, which defines the elements.
import { installation } from "./session/session.ts";
import { WorkbenchElement } from "./workbench/element.ts";

export type { ChangeDetail, ErrorDetail, RetortEventMap } from "./workbench/events.ts";
export { WorkbenchElement };

installation.url = new URL(".", import.meta.url).href;
if (!customElements.get("retort-workbench")) customElements.define("retort-workbench", WorkbenchElement);
