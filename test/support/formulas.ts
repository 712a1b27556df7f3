// Random formulas with a plain evaluator, and the classic hard instances.
import fc from "fast-check";

const MEANINGS = {
  "∧": (a, b) => a && b,
  "∨": (a, b) => a || b,
  "→": (a, b) => !a || b,
  "↔": (a, b) => a === b,
  "⊕": (a, b) => a !== b,
};

export const formulasOver = (names, operators = Object.keys(MEANINGS)) =>
  fc.letrec((tie) => ({
    formula: fc.oneof(
      { maxDepth: 5, depthSize: "medium" },
      { weight: 2, arbitrary: fc.oneof({ weight: 12, arbitrary: fc.constantFrom(...names) }, fc.boolean()) },
      fc.tuple(tie("formula")),
      { weight: 4, arbitrary: fc.tuple(tie("formula"), fc.constantFrom(...operators), tie("formula")) },
    ),
  })).formula;

export function textOf(node) {
  if (!Array.isArray(node)) return typeof node === "string" ? node : node ? "verum" : "falsum";
  return node.length === 1 ? `¬${textOf(node[0])}` : `(${textOf(node[0])} ${node[1]} ${textOf(node[2])})`;
}

export function holds(node, valuation) {
  if (!Array.isArray(node)) return typeof node === "string" ? valuation[node] : node;
  if (node.length === 1) return !holds(node[0], valuation);
  return MEANINGS[node[1]](holds(node[0], valuation), holds(node[2], valuation));
}

/** In the order of a truth table. */
export const valuationsOf = (names) =>
  names.reduce(
    (rows, name) => rows.flatMap((row) => [true, false].map((value) => ({ ...row, [name]: value }))),
    [{}],
  );

export const range = (length) => Array.from({ length }, (_, index) => index);
export const chainOf = (length, operator) =>
  range(length)
    .map((index) => `x${index}`)
    .join(` ${operator} `);

/** Premises that cannot all hold: each of `holes + 1` pigeons has a hole to itself. */
export const pigeonhole = (holes) => [
  ...range(holes + 1).map((pigeon) =>
    range(holes)
      .map((hole) => `p${pigeon}h${hole}`)
      .join(" or "),
  ),
  ...range(holes).flatMap((hole) =>
    range(holes + 1).flatMap((a) => range(a).map((b) => `not p${a}h${hole} or not p${b}h${hole}`)),
  ),
];

export const implicationChain = (length) => range(length).map((index) => `x${index} -> x${index + 1}`);
