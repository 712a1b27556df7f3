import { compileSource } from "./core/compile.js";
import type { Diagnostic } from "./core/diagnostic.js";
import type { CompileOptions, CompileResult } from "./core/options.js";
import { renderDiagnostics } from "./core/render.js";
import { Source } from "./core/source.js";
import { languageOf } from "./languages.js";

export type { CompileOptions, CompileResult, Diagnostic };

/** Compiles a program, given as text or as the bytes of its file. A bad program gives diagnostics. */
export function compile(source: string | Uint8Array, options: CompileOptions = {}): CompileResult {
  const { filename = "input.prop" } = options;
  return compileSource(new Source(source, filename), languageOf(filename), options);
}

/** Shows diagnostics as the command line does, each with its lines of `source`. */
export function formatDiagnostics(
  diagnostics: Diagnostic[],
  source: string | Uint8Array,
  { color = false }: { color?: boolean } = {},
): string {
  return renderDiagnostics(diagnostics, new Source(source, ""), color);
}
