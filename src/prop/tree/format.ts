import type { Span } from "../../core/source.js";
import type { StringLiteral } from "./ast.js";

export interface Placeholder extends Span {
  letter: string;
}

const ESCAPES: Record<string, string> = { n: "\n", t: "\t" };

export const unescape = (text: string): string =>
  text.replace(/\\(.)/g, (_, character: string) => ESCAPES[character] ?? character);

/** Cuts the string of an `exhibit` at every `%` that has a letter after it. */
export function splitFormat({ raw, start }: StringLiteral): { texts: string[]; placeholders: Placeholder[] } {
  const texts = [];
  const placeholders = [];
  let textStart = 1;
  for (const { 1: letter = "", index } of raw.matchAll(/%([%a-zA-Z])/g)) {
    if (letter === "%") continue;
    texts.push(raw.slice(textStart, index));
    placeholders.push({ letter, start: start + index, end: start + index + 2 });
    textStart = index + 2;
  }
  texts.push(raw.slice(textStart, -1));
  return { texts: texts.map((text) => unescape(text).replaceAll("%%", "%")), placeholders };
}
