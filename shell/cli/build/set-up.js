// Lets `npm start` and `npm test` work on a fresh clone: installs the packages if need be, and builds.
import { execSync } from "node:child_process";
import { existsSync, readFileSync } from "node:fs";

const { dependencies, devDependencies } = JSON.parse(readFileSync("package.json", "utf8"));
const installed = Object.keys({ ...dependencies, ...devDependencies }).every((name) =>
  existsSync(`node_modules/${name}`),
);
try {
  // Installing runs the build itself.
  execSync(installed ? "npm run --silent build" : "npm ci --include=dev", { stdio: "inherit" });
} catch {
  process.exitCode = 1;
}
