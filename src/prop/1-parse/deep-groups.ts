import { MAX_DEPTH_AT_ONCE } from "../../core/parse/matcher.js";
import type { Span } from "../../core/source.js";

const LANDMARK = /[()]|\/\/[^\n]*|"(?:[^"\\\n]|\\[^\n])*"?/g;
const MANY_OPENERS = new RegExp(`^(?:[^(]*\\(){${MAX_DEPTH_AT_ONCE + 1}}`);

/** The outermost parenthesized groups that lie too deep to be matched along with the text around them. */
export function deepGroups(text: string): (Span & { rule: string })[] {
  const groups: (Span & { rule: string })[] = [];
  if (!MANY_OPENERS.test(text)) return groups;
  let depth = 0;
  for (const { 0: landmark, index } of text.matchAll(LANDMARK)) {
    if (landmark === "(" && depth++ === MAX_DEPTH_AT_ONCE)
      groups.push({ start: index, end: text.length, rule: "Group" });
    if (landmark === ")" && --depth === MAX_DEPTH_AT_ONCE) (groups.at(-1) as Span).end = index + 1;
  }
  return groups;
}
