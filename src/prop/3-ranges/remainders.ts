// The original Prop has no `%`, so its programs spell remainders out.
import type * as ast from "../tree/ast.js";
import { withoutParentheses } from "../tree/ast.js";

/** `a % b` for `a - a / b * b`, and `a % b == 0` for `a / b * b == a`. */
export function asRemainder(node: ast.BinaryExpression): ast.Expression | undefined {
  const { operator, left, right, start, end } = node;
  if (operator === "-") return shortfall(left, right);
  if (operator !== "==" && operator !== "!=") return undefined;
  const remainder = shortfall(left, right) ?? shortfall(right, left);
  return (
    remainder && {
      ...node,
      left: remainder,
      right: { type: "Literal", value: 0, valueType: "int", start, end },
    }
  );
}

/** `whole % b`, if `multiple` is `whole / b * b` or `b * (whole / b)`. It fails where the `/` would. */
function shortfall(whole: ast.Expression, multiple: ast.Expression): ast.Expression | undefined {
  const product = operation("*", multiple);
  if (!product) return undefined;
  for (const [first, second] of [
    [product.left, product.right],
    [product.right, product.left],
  ] as const) {
    const quotient = operation("/", first);
    if (quotient && isSame(quotient.left, whole) && isSame(quotient.right, second))
      return { ...quotient, operator: "%" };
  }
}

function operation(operator: string, expression: ast.Expression): ast.BinaryExpression | undefined {
  const node = withoutParentheses(expression);
  return node.type === "BinaryExpression" && node.operator === operator ? node : undefined;
}

/** Whether both have one value, and neither can stop the program, which would tell which of them ran first. */
function isSame(first: ast.Expression, second: ast.Expression): boolean {
  const [a, b] = [withoutParentheses(first), withoutParentheses(second)];
  if (a.type === "Identifier" && b.type === a.type) return a.variable === b.variable && !a.mayBeUndeclared;
  if (a.type === "Literal" && b.type === a.type) return a.value === b.value;
  if (a.type === "UnaryExpression" && b.type === a.type)
    return a.operator === b.operator && isSame(a.argument, b.argument);
  if (a.type !== "BinaryExpression" || b.type !== a.type || a.operator !== b.operator) return false;
  const mayDivideByZero = /[/%]/.test(a.operator) && !(a.right.type === "Literal" && a.right.value !== 0);
  return !mayDivideByZero && isSame(a.right, b.right) && isSame(a.left, b.left);
}
