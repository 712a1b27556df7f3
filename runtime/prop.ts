// Compiled modules import these names, so none may be removed or change its meaning.
// Any change to the runtime needs a higher revision in src/prop/index.ts.
export { add, divide, multiply, remainder, subtract } from "./core/integers.js";
export { assertionFailed, assumptionFailed, invariantFailed } from "./prop/assertions.js";
export { createRun, repeatingFrom } from "./prop/run.js";
export { runAsScript, runIfMain } from "./prop/script.js";
export { declared, showLog } from "./prop/values.js";
