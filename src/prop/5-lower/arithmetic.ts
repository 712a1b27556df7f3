import type * as js from "estree";
import * as b from "../../core/builders.js";
import type * as ast from "../tree/ast.js";
import type { Scope } from "./scope.js";

const HELPERS = { "+": "add", "-": "subtract", "*": "multiply", "/": "divide", "%": "remainder" };

/** JavaScript's own operator where the ranges prove it exact, and otherwise a helper. */
export function lowerArithmetic(
  node: ast.BinaryExpression,
  left: js.Expression,
  right: js.Expression,
  scope: Scope,
): js.Expression {
  const operator = node.operator as ast.ArithmeticOperator;
  if (!node.cannotFail)
    return scope.callHelper(HELPERS[operator], left, right, scope.site(node.operatorStart));
  if (!node.staysSafe) return scope.callHelper(HELPERS[operator], left, right);
  const operation = b.binary(left, operator, right);
  return operator === "/" ? b.call(b.member(b.identifier("Math"), "trunc"), operation) : operation;
}
