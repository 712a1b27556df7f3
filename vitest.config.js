import { defineConfig } from "vitest/config";

// The suites in folders under test/ need a network or a browser, and have npm scripts of their own.
export default defineConfig({
  test: { dir: "test", include: ["*.test.ts"], testTimeout: 180_000, hookTimeout: 300_000 },
});
