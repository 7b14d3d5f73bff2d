// The entry of retort.js, which defines the elements.
import { CellElement } from "./cell/element.ts";
import { installation } from "./session/session.ts";
import { WorkbenchElement } from "./workbench/element.ts";

export type { ChangeDetail, ErrorDetail, RetortEventMap } from "./workbench/events.ts";
export { CellElement, WorkbenchElement };

installation.url = new URL(".", import.meta.url).href;
if (!customElements.get("retort-workbench")) customElements.define("retort-workbench", WorkbenchElement);
if (!customElements.get("retort-cell")) customElements.define("retort-cell", CellElement);
