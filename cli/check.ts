import { checkSource } from "../src/core/compile.js";
import type { Diagnostic } from "../src/core/diagnostic.js";
import { loadLanguageOf } from "../src/languages.js";
import { CallError, reportCallError } from "./io/exit.js";
import { readSource } from "./io/read.js";
import { noteErrors, printOut, showDiagnostics } from "./io/terminal.js";

export async function checkCommand(paths: string[], { format }: { format: "text" | "json" }): Promise<void> {
  const all: Diagnostic[] = [];
  for (const path of paths) {
    try {
      const source = await readSource(path);
      const { diagnostics } = checkSource(source, await loadLanguageOf(path));
      if (format === "json") all.push(...diagnostics);
      else await showDiagnostics(diagnostics, source);
    } catch (error) {
      if (!(error instanceof CallError)) throw error;
      reportCallError(error);
    }
  }
  noteErrors(all);
  if (format === "json") await printOut(`${JSON.stringify(all, null, 2)}\n`);
}
