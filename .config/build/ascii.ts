import type { Node } from "estree";
import { walk } from "estree-walker";
import { parseAst } from "rollup/parseAst";

const escapePattern = (pattern: string): string =>
  pattern.replace(/\\\\|\\?([\x80-\uffff])/g, (all, unit?: string) =>
    unit ? `\\u${unit.charCodeAt(0).toString(16).padStart(4, "0")}` : all,
  );

/**
 * esbuild writes ASCII everywhere but in regular expressions. One other character doubles the memory that V8
 * needs for a script, and slows reading it.
 */
export function withAsciiPatterns(script: string): string {
  let result = "";
  let copied = 0;
  walk(parseAst(script) as Node, {
    enter(node) {
      if (!("regex" in node)) return;
      const { start, end } = node as Node & { start: number; end: number };
      result += script.slice(copied, start) + escapePattern(script.slice(start, end));
      copied = end;
    },
  });
  return result + script.slice(copied);
}
