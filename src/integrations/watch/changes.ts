import { unwatchFile, watchFile } from "node:fs";

const POLL_MILLISECONDS = 100;

/**
 * Calls `listener` when a file is changed, replaced, removed or made again, and returns a way to stop.
 * Polling follows the path, whereas the system's events follow a file that a save may rename away, and
 * are not sent at all on many shared drives.
 */
export function onChange(paths: string[], listener: () => void): () => void {
  for (const path of paths) watchFile(path, { interval: POLL_MILLISECONDS }, listener);
  return () => paths.forEach((path) => unwatchFile(path, listener));
}
