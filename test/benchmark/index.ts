// `npm run bench` prints the tables of docs/performance.md, and `npm run bench -- start compile` only some.
import { cpus } from "node:os";
import * as compiler from "./compiler.js";
import { keystroke } from "./editors.js";
import * as logic from "./logic.js";
import { marking } from "./marking.js";
import { notations } from "./notations.js";
import * as programs from "./programs.js";
import { derive } from "./proofs.js";
import * as rules from "./rules.js";
import { slcl } from "./slcl.js";
import { verifying } from "./verifying.js";

const PARTS = {
  ...programs,
  ...compiler,
  keystroke,
  ...logic,
  notations,
  derive,
  marking,
  verifying,
  ...rules,
  slcl,
};
const chosen = process.argv.length > 2 ? process.argv.slice(2) : Object.keys(PARTS);

if (chosen.every((name) => name in PARTS)) {
  console.log(`Node ${process.versions.node}, ${cpus().length} cores of ${cpus()[0].model}`);
  for (const name of chosen) await PARTS[name]();
} else {
  console.error(`The parts are: ${Object.keys(PARTS).join(", ")}`);
  process.exitCode = 2;
}
