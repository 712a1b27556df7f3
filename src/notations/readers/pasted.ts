// The actions and the help with parsing that go with pasted.ohm.
import type { ActionDict, Node as OhmNode } from "ohm-js";
import { groupingLeft, innermost } from "../../core/parse/chains.js";
import { MAX_DEPTH_AT_ONCE, spanOf, type DeepParts } from "../../core/parse/matcher.js";
import type { Span } from "../../core/source.js";
import { infix, type ast } from "../../prop/expressions.js";
import { negation } from "./trees.js";

const LEVELS = new Set(["Expression", "Implication", "Disjunction", "Parity", "Conjunction"]);

export const treeOf = (node: OhmNode): ast.Expression => innermost(node, LEVELS).tree();

export const connect = (
  left: ast.Expression,
  symbol: OhmNode,
  right: ast.Expression,
  operator: ast.Connective,
): ast.Expression => infix("LogicalExpression", left, symbol, right, operator);

export const groupLeft = (operator: ast.Connective): ReturnType<typeof groupingLeft<ast.Expression>> =>
  groupingLeft(treeOf, (left, symbol, right) => connect(left, symbol, right, operator));

const listOf = (formulas: ast.Expression[]): ast.FormulaList => ({
  type: "FormulaList",
  start: 0,
  end: 0,
  formulas,
});

export const pastedActions: ActionDict<unknown> = {
  Formula: (item, _stop) => item.tree(),
  FormulaList: (items, _stop) => listOf(items.tree()),
  Argument_concluded: (premises, _stop, _therefore, conclusion, _lastStop) =>
    listOf([...(premises.child(0)?.tree() ?? []), conclusion.tree()]),
  Argument_lone: (conclusion, _stop) => listOf([conclusion.tree()]),
  Claims_set: (_open, first, _separator, rest, _close) => [first.tree(), ...rest.tree()],
  Items: (first, _separators, rest) => [first, ...rest.children].map((item) => item.tree()),
  Item: (_label, expression, _remark) => treeOf(expression),
  Expression: groupLeft("<->"),
  Group: (open, inner, close) => ({
    type: "ParenthesizedExpression",
    ...spanOf(open, close),
    expression: treeOf(inner),
  }),
  Prefixed: (prefixes, factor) =>
    prefixes.children.reduceRight(
      (argument, prefix) => negation(argument, spanOf(prefix, factor)),
      treeOf(factor),
    ),
};

const BRACKET = /_\{[^{}]*\}|\\[\\()[\]]|(\\?[([{])|(\\?[)\]}])/g;

export const deepBrackets: DeepParts = {
  standIn: "⊤",
  find(text) {
    const groups: (Span & { rule: string })[] = [];
    let depth = 0;
    for (const { 1: opener, 2: closer, index } of text.matchAll(BRACKET)) {
      if (opener && depth++ === MAX_DEPTH_AT_ONCE)
        groups.push({ start: index, end: text.length, rule: "Group" });
      // A label such as `1)` closes nothing.
      if (closer && depth > 0 && --depth === MAX_DEPTH_AT_ONCE)
        (groups.at(-1) as Span).end = index + closer.length;
    }
    return groups;
  },
};

/** One spelling for `p₁`, `p_1` and `p_{1}`, and plain letters for a PDF's italic ones. */
export const plainName = (text: string): string =>
  text
    .replace(/_?([₀-₉]+)/g, "_$1")
    .replace(/[{}]/g, "")
    .normalize("NFKC");
