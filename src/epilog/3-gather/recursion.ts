import type { Func } from "./index.js";

/** A chain of twice this many different functions fits on any stack. */
const MAX_PLAIN_DEPTH = 100;

/** Peels the call graph from both ends. What is left lies on a cycle, between two, or in a very long chain. */
export function markRecursive(functions: Func[]): void {
  let left = new Set(functions);
  for (let round = 0; round < MAX_PLAIN_DEPTH; round++) {
    const called = new Set([...left].flatMap(({ callees }) => [...callees]));
    const kept = [...left].filter(
      (func) => called.has(func) && [...func.callees].some((callee) => left.has(callee)),
    );
    if (kept.length === left.size) break;
    left = new Set(kept);
  }
  for (const func of left) func.isRecursive = true;
}
