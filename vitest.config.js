import { join } from "node:path";
import { defineConfig } from "vitest/config";

// The suites in folders under test/ need a network or a browser, and have npm scripts of their own.
export default defineConfig({
  test: {
    dir: "test",
    include: ["*.test.ts"],
    maxWorkers: "100%",
    // The files share their workers, and so a compiler that V8 has optimised already.
    isolate: false,
    // Node loads the built package itself, as it will for users.
    server: { deps: { external: [/\/dist\//] } },
    testTimeout: 180_000,
    hookTimeout: 300_000,
    // Keeps the command's code cache out of the home folder.
    env: { XDG_CACHE_HOME: join(import.meta.dirname, "node_modules/.cache") },
  },
});
