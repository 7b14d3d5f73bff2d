import * as lit from "lit";
import * as classMap from "lit/directives/class-map.js";
import * as ifDefined from "lit/directives/if-defined.js";
import * as keyed from "lit/directives/keyed.js";
import * as live from "lit/directives/live.js";
import * as ref from "lit/directives/ref.js";
import * as repeat from "lit/directives/repeat.js";
import * as styleMap from "lit/directives/style-map.js";
import * as engineApi from "../../../kernel/index.ts";
import * as uiApi from "../../../kernel/ui/index.ts";

/** The modules that plugins' UI bundles leave out. shell/cli/build/modules.ts has the same list. */
export const LENT_MODULES = {
  "retort-workbench": engineApi,
  "retort-workbench/ui": uiApi,
  lit,
  "lit/directives/class-map.js": classMap,
  "lit/directives/if-defined.js": ifDefined,
  "lit/directives/keyed.js": keyed,
  "lit/directives/live.js": live,
  "lit/directives/ref.js": ref,
  "lit/directives/repeat.js": repeat,
  "lit/directives/style-map.js": styleMap,
};
