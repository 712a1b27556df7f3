import stringWidth from "string-width";
import type { Diagnostic, Place } from "./diagnostic.js";
import type { Source } from "./source.js";

type Paint = (style: keyof typeof STYLES, text: string) => string;

interface Mark extends Place {
  message?: string;
  isPrimary?: boolean;
}

const STYLES = { error: "1;31", warning: "1;33", margin: "1;34", hint: "1;36", bold: "1" };
const MAX_LINE_LENGTH = 100;
const CONTEXT_BEFORE_MARK = 40;

export function renderDiagnostics(diagnostics: Diagnostic[], source: Source, color: boolean): string {
  const paint: Paint = (style, text) => (color ? `\x1b[${STYLES[style]}m${text}\x1b[0m` : text);
  return diagnostics.map((diagnostic) => render(diagnostic, source, paint)).join("\n");
}

function render(diagnostic: Diagnostic, source: Source, paint: Paint): string {
  const { severity, code, message, file, line, column, label, hint, related = [] } = diagnostic;
  const marks: Mark[] = [{ ...diagnostic, message: label, isPrimary: true }, ...related];
  marks.sort((a, b) => a.line - b.line || a.column - b.column);
  const gutter = String(marks.at(-1)?.line).length;
  const margin = (text: string | number): string => paint("margin", `${String(text).padStart(gutter)} |`);

  const rows = [
    paint(severity, `${severity}[${code}]`) + paint("bold", `: ${visible(message)}`),
    `${" ".repeat(gutter)}${paint("margin", "-->")} ${visible(file)}:${line}:${column}`,
  ];
  let previousRow = "";
  for (const mark of marks) {
    const { text, indent, width } = excerpt(source.lineText(mark.line), mark);
    const row = `${margin(mark.line)} ${text}`.trimEnd();
    if (row !== previousRow) rows.push(row);
    previousRow = row;
    const underline =
      `${(mark.isPrimary ? "^" : "-").repeat(width)} ${visible(mark.message ?? "")}`.trimEnd();
    rows.push(`${margin("")} ${" ".repeat(indent)}${paint(mark.isPrimary ? severity : "margin", underline)}`);
  }
  if (hint) rows.push(`${paint("hint", "hint")}: ${visible(hint)}`);
  return `${rows.join("\n")}\n`;
}

/** The part of a line around a mark, and the terminal cells that come before the mark and under it. */
function excerpt(line: string, mark: Mark): { text: string; indent: number; width: number } {
  const characters = [...line];
  const start = mark.column - 1;
  const from = characters.length > MAX_LINE_LENGTH ? Math.max(0, start - CONTEXT_BEFORE_MARK) : 0;
  const to = Math.min(characters.length, from + MAX_LINE_LENGTH);
  const end = mark.endLine > mark.line ? to : Math.min(to, mark.endColumn - 1);
  const part = (first: number, last: number): string => visible(characters.slice(first, last).join(""));

  const before = (from > 0 ? "…" : "") + part(from, start);
  const marked = part(start, end);
  return {
    text: before + marked + part(Math.max(start, end), to) + (to < characters.length ? "…" : ""),
    indent: stringWidth(before),
    width: Math.max(1, stringWidth(marked)),
  };
}

/** Keeps a program's text from moving the cursor, recolouring or reordering the terminal. */
function visible(text: string): string {
  return text.replaceAll("\t", "    ").replace(/[\p{Cc}\u2028-\u202e\u2066-\u2069]/gu, "\ufffd");
}
