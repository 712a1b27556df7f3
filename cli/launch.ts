// Starts the bundled command from V8's compiled form of it, which the build saves. V8 refuses a cache from
// another version of Node, and then compiles the text as usual.
import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { Script } from "node:vm";

const filename = join(__dirname, "command.js");
const cache = `${filename}.cache`;

export const script = new Script(readFileSync(filename, "utf8"), {
  filename,
  cachedData: existsSync(cache) ? readFileSync(cache) : undefined,
});

script.runInThisContext()(require, __dirname);
