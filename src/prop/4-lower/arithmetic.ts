import type * as js from "estree";
import type * as ast from "../ast.js";
import type { Scope } from "./scope.js";

const HELPERS = { "+": "add", "-": "subtract", "*": "multiply", "/": "divide", "%": "remainder" };

export function lowerArithmetic(
  node: ast.BinaryExpression,
  left: js.Expression,
  right: js.Expression,
  scope: Scope,
): js.Expression {
  const operator = node.operator as ast.ArithmeticOperator;
  const canFail = operator !== "+" && operator !== "-";
  return scope.callHelper(
    HELPERS[operator],
    left,
    right,
    ...(canFail ? [scope.site(node.operatorStart)] : []),
  );
}
