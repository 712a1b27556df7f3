import { PropError } from "../core/errors.js";
import { scriptArguments } from "../core/host.js";
import { standardOutput } from "../core/output.js";
import { attempt, whenMain, type Report } from "../core/script.js";
import { Argument } from "./inputs.js";
import type { Run } from "./run.js";

export function runIfMain(run: Run, url: string | undefined): void {
  whenMain(run, url, runAsScript);
}

/** Takes inputs written `name=value`. */
export function runAsScript(run: Run, words = scriptArguments(), report?: Report): void {
  const output = standardOutput();
  attempt(() => {
    try {
      run({ inputs: Object.fromEntries(words.map(readArgument)), write: output.write });
    } finally {
      output.flush?.();
    }
  }, report);
}

function readArgument(word: string): [string, Argument] {
  const equals = word.indexOf("=");
  if (equals > 0) return [word.slice(0, equals), new Argument(word.slice(equals + 1))];
  const hint = "write inputs as name=value, without spaces";
  throw new PropError("invalid-input", `cannot read the input ${JSON.stringify(word)}`, hint);
}
