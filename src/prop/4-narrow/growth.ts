import { walk } from "../../core/walk.js";
import { SAFE } from "../3-ranges/range.js";
import type * as ast from "../ast.js";
import { isLoop } from "../ast.js";
import { writeOf, type Write } from "./usage.js";

/** Enough rounds for Fibonacci's numbers to pass the safe range. */
const GROWTH_ROUNDS = 80;

/** The variables that multiply from one pass to the next, found by playing the passes with rough sizes. */
export function explosiveIn(loop: ast.Loop): ast.Variable[] {
  const writes: Write[] = [];
  walk<ast.Node>(loop.body, {
    enter(node) {
      const write = writeOf(node);
      if (write?.variable.valueType === "int") writes.push(write);
      if (write || isLoop(node)) this.skip();
    },
  });
  const sizes = new Map<ast.Variable, number>();
  for (let round = 0; round < GROWTH_ROUNDS; round++)
    for (const { variable, value } of writes) sizes.set(variable, value ? roughSize(value, sizes) : 0);
  return [...sizes].filter(([, size]) => size > SAFE).map(([variable]) => variable);
}

function roughSize(node: ast.Expression, sizes: Map<ast.Variable, number>): number {
  switch (node.type) {
    case "Literal":
      return Number(node.value);
    case "Identifier":
      return sizes.get(node.variable as ast.Variable) ?? 2;
    case "ParenthesizedExpression":
      return roughSize(node.expression, sizes);
    case "UnaryExpression":
      return roughSize(node.argument, sizes);
    case "BinaryExpression": {
      const [left, right] = [roughSize(node.left, sizes), roughSize(node.right, sizes)];
      if (node.operator === "*") return left * right;
      if (node.operator === "/") return left / Math.max(1, right);
      return node.operator === "%" ? Math.min(left, right) : left + right;
    }
    default:
      return 0;
  }
}
