import { compileFunction } from "node:vm";
import * as runtime from "../runtime/prop.js";
import type { Run } from "../runtime/run.js";
import { describeError, runWithArguments } from "../runtime/script.js";
import { compileSource } from "../src/core/compile.js";
import { languageOf } from "../src/languages.js";
import { withoutWarmUp } from "./optimizer.js";
import { readSource } from "./read.js";
import { showDiagnostics } from "./terminal.js";

export async function runCommand(path: string, inputs: string[]): Promise<void> {
  const source = await readSource(path);
  const result = withoutWarmUp(source, () =>
    compileSource(source, languageOf(path), { runtime: "package", module: "cjs" }),
  );
  await showDiagnostics(result.diagnostics, source);
  if (!result.ok) return;

  const error = runWithArguments(load(result.code), inputs);
  if (!error) return;
  const { code, message, hint, line, column } = error;
  if (line === undefined || column === undefined) return console.error(describeError(error));
  const place = { file: source.filename, line, column, endLine: line, endColumn: column + 1 };
  await showDiagnostics([{ severity: "error", code, message, hint, ...place }], source);
}

function load(code: string): Run {
  const module = { exports: {} as { run: Run } };
  compileFunction(code, ["require", "module", "exports"])(() => runtime, module, module.exports);
  return module.exports.run;
}
