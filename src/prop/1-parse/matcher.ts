import type { Grammar, Node as OhmNode, Semantics } from "ohm-js";
import type * as ast from "../ast.js";
import { deepGroups, withStandIns } from "./deep-groups.js";

/** The tree for a piece of text, or the source offset where the grammar can go no further. */
export type Match = { node: ast.Node; failedAt?: undefined } | { node?: undefined; failedAt: number };

/** `offset` is where in the source the text begins. */
export type Matcher = (text: string, rule: string, offset: number) => Match;

// For the actions: the offset of the text being converted, and the trees of its deep groups.
let origin = 0;
let groupTrees = new Map<number, ast.Node>();

export const startOf = (node: OhmNode): number => origin + node.source.startIdx;
export const endOf = (node: OhmNode): number => origin + node.source.endIdx;

/** The node for a truth value, unless that only stands in for a deep group. */
export const truthValueAt = (word: OhmNode, value: boolean): ast.Node =>
  groupTrees.get(startOf(word)) ?? { type: "Literal", start: startOf(word), end: endOf(word), value };

/** `standIn` is a truth value of one character, which cannot run into its neighbours. */
export function matcherFor(grammar: Grammar, semantics: Semantics, standIn: string): Matcher {
  return function match(text, rule, offset): Match {
    const groups = deepGroups(text);
    const result = grammar.match(withStandIns(text, groups, standIn), rule);
    const failedAt = result.failed() ? offset + result.getRightmostFailurePosition() : Infinity;
    const trees = new Map<number, ast.Node>();
    for (const { start, end } of groups) {
      if (failedAt <= offset + start) break;
      const inner = match(text.slice(start, end), "Atom", offset + start);
      if (!inner.node) return inner;
      trees.set(offset + start, inner.node);
    }
    if (result.failed()) return { failedAt };
    [origin, groupTrees] = [offset, trees];
    return { node: semantics(result).tree() };
  };
}
