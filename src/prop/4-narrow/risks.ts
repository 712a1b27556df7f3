// Turns the operations that the ranges could not prove into the fewest values to test.
import type { Doubt, Speculation } from "../3-ranges/facts.js";
import { isSafe, magnitude, mayBeZero, type Range } from "../3-ranges/range.js";
import type * as ast from "../tree/ast.js";
import { withoutParentheses } from "../tree/ast.js";

export type Doubts = Speculation["doubts"];

/** A result that is rounded is 2^53 or more, and 16 terms of this size cannot bring it down to the tested limit. */
const SMALL_TERM = 1e11;
/** So few safe factors never make Infinity, which times zero would be NaN and pass every test. */
const MAX_UNTESTED = 15;

/** The risks of an expression, inner ones first. */
export function risksIn(root: ast.Expression, doubts: Doubts): ast.Risk[] {
  const risks: (ast.Risk | undefined)[] = [];

  /** If the node is tested, returns the place of its risk, and how many operations that stands for. */
  function visit(expression: ast.Expression): { index: number; operations: number } | undefined {
    const node = withoutParentheses(expression);
    if (node.type === "UnaryExpression") visit(node.argument);
    if (node.type !== "BinaryExpression" && node.type !== "LogicalExpression") return undefined;
    const [left, right] = [visit(node.left), visit(node.right)];
    const doubt = node.type === "BinaryExpression" && doubts.get(node);
    if (!doubt) return undefined;
    if (node.operator === "/" || node.operator === "%") {
      if (mayBeZero(doubt.right)) risks.push({ type: "Risk", value: node.right, danger: "zero" });
      return undefined;
    }
    if (isSafe(doubt.result)) return undefined;

    let operations = 1;
    for (const [child, sibling] of [
      [left, doubt.right],
      [right, doubt.left],
    ] as const) {
      if (
        !child ||
        operations + child.operations > MAX_UNTESTED ||
        !keepsLarge(node.operator, doubt, sibling)
      )
        continue;
      operations += child.operations;
      risks[child.index] = undefined;
    }
    const index =
      risks.push({ type: "Risk", value: node, danger: dangerOf(doubt.result, operations > 1) }) - 1;
    return { index, operations };
  }

  visit(root);
  return risks.filter((risk) => risk !== undefined);
}

/** Whether an operand that is too large makes the result too large as well, or exactly zero. */
function keepsLarge(operator: string, { left, right }: Doubt, sibling: Range): boolean {
  if (operator === "*" || magnitude(sibling) <= SMALL_TERM) return true;
  const [addsUp, addsDown] =
    operator === "+" ? [right.min >= 0, right.max <= 0] : [right.max <= 0, right.min >= 0];
  return (left.min >= 0 && addsUp) || (left.max <= 0 && addsDown);
}

/** An untested operand may be larger than its range says, and then only the result's sign is known. */
function dangerOf({ min, max }: Range, hasUntestedOperand: boolean): ast.Risk["danger"] {
  if (hasUntestedOperand ? min >= 0 : min > -Infinity) return "above";
  return (hasUntestedOperand ? max <= 0 : max < Infinity) ? "below" : "either";
}
