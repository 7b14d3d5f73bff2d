/** A path without its folders. */
export function nameOf(path: string): string {
  return path.replace(/^.*[/\\]/, "");
}

/** Such as "14h05m09s": the names of sheets and files may hold no colon. */
export function timeOfDay(): string {
  return new Date().toTimeString().replace(/^(\d+):(\d+):(\d+).*/, "$1h$2m$3s");
}
