import { compile } from "propc";

/** What each mistake in `fixtures/prop/mistakes/` may take as declared. */
export const DECLARED = "x = 3, y = 4, i = 0, total = 0 : int; p, q : log;\n";

export const diagnosticsOf = (text) => compile(DECLARED + text).diagnostics;

/** Applies the fixes, from the last to the first. */
export function withFixes(source, diagnostics) {
  const lines = source.split("\n");
  const offset = (line, column) =>
    lines.slice(0, line - 1).reduce((sum, text) => sum + text.length + 1, 0) +
    [...lines[line - 1]].slice(0, column - 1).join("").length;
  return diagnostics
    .flatMap(({ fix }) => fix ?? [])
    .toSorted((a, b) => a.line - b.line || a.column - b.column)
    .reduceRight(
      (text, fix) =>
        text.slice(0, offset(fix.line, fix.column)) +
        fix.text +
        text.slice(offset(fix.endLine, fix.endColumn)),
      source,
    );
}

export const mended = (text) => withFixes(DECLARED + text, diagnosticsOf(text)).slice(DECLARED.length);

export const mistakesIn = (source) => source.trimEnd().split("\n\n");

/** A mistake, what is said about it, and what its fixes make of it. */
export function reportOn(text) {
  const said = diagnosticsOf(text).flatMap(({ severity, code, message, hint }) => [
    `  ${severity}[${code}]: ${message}`,
    `  hint: ${hint}`,
  ]);
  const fixed = mended(text);
  const fix = fixed === text ? [] : [`  fixed: ${fixed.replaceAll("\n", "\n         ")}`];
  return `${[text, ...said, ...fix].join("\n")}\n`;
}
