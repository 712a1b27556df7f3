import { rmSync } from "node:fs";
import { bundleCommand, bundleLibrary } from "./bundles.js";
import { buildGrammars } from "./grammars.js";
import { buildPlayground } from "./playground.js";
import { emitLibraryTypes } from "./types.js";
import { buildRuntime } from "./runtime.js";

rmSync("dist", { recursive: true, force: true });
buildGrammars();
await buildRuntime("prop");
await Promise.all([bundleLibrary(), bundleCommand(), buildPlayground()]);
emitLibraryTypes();
