import { readdirSync, rmSync } from "node:fs";
import { bundleCommand, bundleLibrary } from "./bundles.js";
import { buildGrammars } from "./grammars.js";
import { buildPlayground } from "./playground.js";
import { emitLibraryTypes } from "./types.js";
import { buildRuntime } from "./runtime.js";

const languages = readdirSync("runtime").flatMap((name) => /^(\w+)\.ts$/.exec(name)?.[1] ?? []);

rmSync("dist", { recursive: true, force: true });
buildGrammars();
await Promise.all(languages.map(buildRuntime));
await Promise.all([bundleLibrary(), bundleCommand(languages), buildPlayground()]);
emitLibraryTypes(languages);
