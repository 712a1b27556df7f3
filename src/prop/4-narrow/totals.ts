import type * as ast from "../tree/ast.js";
import { variableOf, variablesIn, withoutParentheses } from "../tree/ast.js";
import type { Doubts } from "./risks.js";
import { changesBy, nodesIn, stepsOf, writesIn } from "./usage.js";

/**
 * The variables that a loop only adds to, and otherwise never reads.
 * Once too large they stay so, and harm nothing else, so one test after the loop is enough.
 */
export function totalsIn(loop: ast.Loop, doubts: Doubts): ast.Variable[] {
  const otherUses = new Map<ast.Variable, number>();
  const count = (variable: ast.Variable, uses: number): unknown =>
    otherUses.set(variable, (otherUses.get(variable) ?? 0) + uses);
  for (const node of nodesIn(loop)) {
    if (node.type === "Identifier") count(node.variable as ast.Variable, 1);
    else if (
      node.type === "ExpressionStatement" &&
      addsTo(node.expression.left.variable, node.expression.right, doubts)
    )
      count(node.expression.left.variable as ast.Variable, -2);
  }
  return [...otherUses].filter(([, uses]) => uses === 0).map(([variable]) => variable);
}

function addsTo(variable: ast.Variable | undefined, value: ast.Expression, doubts: Doubts): boolean {
  const node = withoutParentheses(value);
  const doubt = node.type === "BinaryExpression" && node.operator === "+" && doubts.get(node);
  if (!doubt) return false;
  if (doubt.left.min >= 0 && variableOf(node.right) === variable) return true;
  return doubt.right.min >= 0 && (variableOf(node.left) === variable || addsTo(variable, node.left, doubts));
}

/** The variables that move by more than a literal, in a loop that may be long. They are likely to pass 2^31. */
export function sumsIn(loop: ast.Loop): ast.Variable[] {
  const tested = variablesIn(loop.test);
  const isShort = stepsOf(loop).some(
    ({ left, right }) => tested.has(left.variable as ast.Variable) && changesBy("*/", left.variable, right),
  );
  return writesIn(loop.body).flatMap(({ variable, value }) => {
    const isSum =
      value?.type === "BinaryExpression" && "+-".includes(value.operator) && variablesIn(value).has(variable);
    return isSum && !isShort && !changesBy("+-", variable, value) ? [variable] : [];
  });
}
