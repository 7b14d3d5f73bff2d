// Writes docs/reference/ from the declarations of the built-in plugins.
import { join } from "node:path";
import { packageFolder } from "../../host/paths.ts";
import { replaceFolder } from "../folders.ts";
import { referenceFiles } from "./files.ts";

const files = [...referenceFiles()].map(([name, text]) => [name, Buffer.from(text)] as const);
replaceFolder(join(packageFolder, "docs", "reference"), new Map(files));
