import type { Diagnostic } from "../src/core/diagnostic.js";
import type { Source } from "../src/core/source.js";
import { CallError, EXIT_PROGRAM_FAULT, exitWithAtLeast, reasonFor } from "./exit.js";

/** Resolves once the text is written, or to false if nobody is left to read it. */
export function printOut(text: string): Promise<boolean> {
  if (process.stdout.listenerCount("error") === 0) process.stdout.on("error", () => {});
  return new Promise((resolve, reject) => {
    process.stdout.write(text, (error?: NodeJS.ErrnoException | null) => {
      if (!error || error.code === "EPIPE") resolve(!error);
      else reject(new CallError(`cannot write to standard output: ${reasonFor(error)}`));
    });
  });
}

export function noteErrors(diagnostics: Diagnostic[]): void {
  if (diagnostics.some(({ severity }) => severity === "error")) exitWithAtLeast(EXIT_PROGRAM_FAULT);
}

export async function showDiagnostics(diagnostics: Diagnostic[], source: Source): Promise<void> {
  if (diagnostics.length === 0) return;
  noteErrors(diagnostics);
  const { renderDiagnostics } = await import("../src/core/render.js");
  const color = process.stderr.isTTY === true && !process.env.NO_COLOR && process.env.TERM !== "dumb";
  console.error(renderDiagnostics(diagnostics, source, color));
}
