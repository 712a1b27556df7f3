import { execSync } from "node:child_process";
import { rmSync } from "node:fs";
import { bundleCommand, bundleLibrary } from "./bundles.js";
import { emitLibraryTypes } from "./types.js";
import { buildRuntime } from "./runtime.js";

rmSync("dist", { recursive: true, force: true });
execSync('ohm generateBundles --esm --withTypes "grammar/*.ohm"');
await buildRuntime("prop");
await Promise.all([bundleLibrary(), bundleCommand()]);
emitLibraryTypes();
