import type { Span } from "../../core/source.js";

/** Ohm spends some 70 stack frames on each level of parentheses. */
const MAX_DEPTH_AT_ONCE = 20;

const LANDMARK = /[()]|\/\/[^\n]*|"(?:[^"\\\n]|\\[^\n])*"?/g;

/** The outermost parenthesized groups that lie too deep to be matched along with the text around them. */
export function deepGroups(text: string): Span[] {
  const groups: Span[] = [];
  if (text.split("(", MAX_DEPTH_AT_ONCE + 2).length <= MAX_DEPTH_AT_ONCE + 1) return groups;
  let depth = 0;
  for (const { 0: landmark, index } of text.matchAll(LANDMARK)) {
    if (landmark === "(" && depth++ === MAX_DEPTH_AT_ONCE) groups.push({ start: index, end: text.length });
    if (landmark === ")" && --depth === MAX_DEPTH_AT_ONCE) (groups.at(-1) as Span).end = index + 1;
  }
  return groups;
}

/** The text with one character for each group, and every offset unchanged. */
export function withStandIns(text: string, groups: Span[], standIn: string): string {
  const parts = groups.map(
    ({ start, end }, index) => text.slice(groups[index - 1]?.end ?? 0, start) + standIn.padEnd(end - start),
  );
  return parts.join("") + text.slice(groups.at(-1)?.end ?? 0);
}
