/** A chain of twice this many different functions fits on any stack. */
const MAX_PLAIN_DEPTH = 100;

/** Peels the call graph from both ends. What is left lies on a cycle, between two, or in a very long chain. */
export function recursiveAmong<Func extends { callees: Set<Func> }>(functions: Iterable<Func>): Set<Func> {
  let left = new Set(functions);
  for (let round = 0; round < MAX_PLAIN_DEPTH; round++) {
    const called = new Set([...left].flatMap(({ callees }) => [...callees]));
    const kept = [...left].filter(
      (func) => called.has(func) && [...func.callees].some((callee) => left.has(callee)),
    );
    if (kept.length === left.size) break;
    left = new Set(kept);
  }
  return left;
}
