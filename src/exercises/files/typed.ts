// YAML as people type it. Formulas, proofs and programs are full of signs that YAML keeps for itself.
import { parseDocument, type Document } from "yaml";

const COMMANDS = "neg|lnot|land|lor|vee|veebar|wedge|to|top|bot|vdash|equiv|rightarrow|Rightarrow|iff";
const BACKSLASH = new RegExp(
  String.raw`\\\\|\\(?=/|(?:${COMMANDS}|[lL]eftrightarrow)(?![a-z]))|(?<=/)\\(?![nt"\n])`,
  "g",
);

/** Every scalar stays text, so that `0011`, `1.10` and `no` keep their spelling. Callers find repeated keys. */
export const parseYaml = (text: string): Document.Parsed =>
  parseDocument(text, { schema: "failsafe", uniqueKeys: false, prettyErrors: false });

/** In double quotes, YAML would take the backslash of `\/`, `/\` or `\neg` for an escape. */
export const keepingBackslashes = (quoted: string): string =>
  quoted.startsWith('"') ? quoted.replace(BACKSLASH, "\\\\") : quoted;

export const indentOf = (line: string): number => line.length - line.trimStart().length;

export const isBlankOrComment = (line: string): boolean => /^\s*(#|$)/.test(line);

/** A `#` in a program's string begins no comment. */
export function withoutComment(line: string, comment = /(?<!\S)#/): string {
  const masked = line.replace(/"(?:[^"\\]|\\.)*"?/g, (string) => "x".repeat(string.length));
  return line.slice(0, comment.exec(masked)?.index).trimEnd();
}

/** Takes off the indentation that all the lines have. */
export function dedent(lines: string[]): string {
  const least = lines.reduce((least, line) => (line.trim() ? Math.min(least, indentOf(line)) : least), 1000);
  return lines
    .map((line) => line.slice(least))
    .join("\n")
    .replace(/^\n+/, "")
    .trimEnd();
}

/** Ids are the same in any letter case. */
export const plainId = (id: string): string => id.trim().normalize().toLowerCase();
