import type { ActionDict, Grammar, Node as OhmNode, Semantics } from "ohm-js";
import type { Match, Matcher } from "../matches.js";
import type { Span } from "../source.js";

/** Ohm spends some 70 stack frames on each level of brackets, so what lies deeper than this is matched apart. */
export const MAX_DEPTH_AT_ONCE = 20;

export interface DeepParts {
  /** The outermost such parts of a text, in order, each with the rule that it must match. */
  find(text: string, rule: string): (Span & { rule: string })[];
  /** One character that the grammar takes in the place of any of them. Its action calls `orDeepPart`. */
  standIn: string;
}

// For the actions: the offset of the text being converted, and the trees of its deep parts.
let origin = 0;
let deepTrees = new Map<number, unknown>();

export const startOf = (node: OhmNode): number => origin + node.source.startIdx;
export const endOf = (node: OhmNode): number => origin + node.source.endIdx;
export const spanOf = (first: OhmNode, last = first): Span => ({ start: startOf(first), end: endOf(last) });

export const trees = <Tree>(list: OhmNode): Tree[] => list.children.map((child) => child.tree());

/** The leaf, unless it only stands in for a deep part. */
export const orDeepPart = <Tree extends Span>(leaf: Tree): Tree =>
  (deepTrees.get(leaf.start) as Tree) ?? leaf;

/** The actions make up the operation `tree`. Nothing is built before the first match, so importing costs no time. */
export function matcherFor<Tree>(
  grammar: () => Grammar,
  actions: ActionDict<unknown>,
  deep?: DeepParts,
): Matcher<Tree> {
  let semantics: Semantics | undefined;
  return function match(text, rule, offset): Match<Tree> {
    const parts = deep?.find(text, rule) ?? [];
    const result = grammar().match(withStandIns(text, parts, deep?.standIn ?? ""), rule);
    const failedAt = result.failed() ? offset + result.getRightmostFailurePosition() : Infinity;
    const found = new Map<number, Tree>();
    for (const { start, end, rule } of parts) {
      if (failedAt <= offset + start) break;
      const inner = match(text.slice(start, end), rule, offset + start);
      if (!inner.node) return inner;
      found.set(offset + start, inner.node);
    }
    if (result.failed()) return { failedAt };
    semantics ??= grammar().createSemantics().addOperation("tree", actions);
    [origin, deepTrees] = [offset, found];
    return { node: semantics(result).tree() };
  };
}

/** Keeps every offset as it was. */
function withStandIns(text: string, parts: Span[], standIn: string): string {
  if (parts.length === 0) return text;
  const pieces = parts.map(
    ({ start, end }, index) => text.slice(parts[index - 1]?.end ?? 0, start) + standIn.padEnd(end - start),
  );
  return pieces.join("") + text.slice(parts.at(-1)?.end ?? 0);
}
