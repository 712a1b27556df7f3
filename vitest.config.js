import { join } from "node:path";
import { defineConfig } from "vitest/config";

// The suites in folders under test/ need a network or a browser, and have npm scripts of their own.
export default defineConfig({
  test: {
    dir: "test",
    include: ["*.test.ts"],
    testTimeout: 180_000,
    hookTimeout: 300_000,
    // Keeps the command's code cache out of the home folder.
    env: { XDG_CACHE_HOME: join(import.meta.dirname, "node_modules/.cache") },
  },
});
