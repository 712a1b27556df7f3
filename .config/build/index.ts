import { rmSync } from "node:fs";
import { LANGUAGE_NAMES } from "../../src/languages.js";
import { bundleCommand, bundleLibrary } from "./bundles.js";
import { buildGrammars } from "./grammars.js";
import { buildPlayground } from "./playground.js";
import { buildRuntime } from "./runtime.js";
import { emitLibraryTypes } from "./types.js";
import { write } from "./write.js";

rmSync("dist", { recursive: true, force: true });
buildGrammars();
const imports = LANGUAGE_NAMES.map((name) => `import { ${name} } from "../${name}/index.js";\n`);
write("src/generated/languages.ts", `${imports.join("")}export default { ${LANGUAGE_NAMES.join(", ")} };\n`);
await Promise.all(LANGUAGE_NAMES.map(buildRuntime));
await Promise.all([bundleLibrary(), bundleCommand(), buildPlayground()]);
emitLibraryTypes(LANGUAGE_NAMES);
