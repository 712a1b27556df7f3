// Guesses which variables a loop makes wide, by playing it with rough sizes. A wrong guess costs only speed.
import { walk } from "../../core/walk.js";
import { SAFE } from "../3-ranges/range.js";
import type * as ast from "../tree/ast.js";
import { isLoop, variablesIn } from "../tree/ast.js";
import { writeOf, type Write } from "./usage.js";

type Sizes = Map<ast.Variable, number>;

/** Enough rounds for Fibonacci's numbers to pass the safe range. */
const GROWTH_ROUNDS = 80;
/** About as many passes as a run of a few seconds makes. */
const USUAL_PASSES = 1e9;

export function likelyWide(nest: ast.Loop): ast.Variable[] {
  const steps: (({ write: Write } | { loop: ast.Loop }) & { depth: number })[] = [];
  let depth = 0;
  walk<ast.Node>(nest, {
    enter(node, _parent, key) {
      const write = writeOf(node);
      if (write?.variable.valueType === "int")
        steps.push({ write, depth: key === "init" ? depth - 1 : depth });
      if (isLoop(node)) steps.push({ loop: node, depth: ++depth });
    },
    leave(node) {
      if (isLoop(node)) depth--;
    },
  });

  // What multiplies from one outermost pass to the next.
  const multiplied: Sizes = new Map();
  const outermost = steps.flatMap((step) => ("write" in step && step.depth === 1 ? step.write : []));
  for (let round = 0; round < GROWTH_ROUNDS; round++)
    for (const { variable, value } of outermost) multiplied.set(variable, roughSize(value, multiplied));

  // What adds up over the passes of every loop since it was last set.
  const summed: Sizes = new Map();
  const setAt = new Map<ast.Variable, number>();
  const passes = USUAL_PASSES ** (1 / steps.reduce((most, step) => Math.max(most, step.depth), 1));
  for (const step of steps) {
    if ("loop" in step) {
      for (const variable of variablesIn(step.loop.test)) summed.set(variable, passes);
      continue;
    }
    const { variable, value } = step.write;
    const before = summed.get(variable) ?? 0;
    if (value && variablesIn(value).has(variable)) {
      const term = roughSize(value, summed.set(variable, 0));
      summed.set(
        variable,
        Math.max(before, term * passes ** Math.max(0, step.depth - (setAt.get(variable) ?? 0))),
      );
    } else {
      summed.set(variable, roughSize(value, summed));
      setAt.set(variable, step.depth);
    }
  }
  return [...multiplied, ...summed].filter(([, size]) => size > SAFE).map(([variable]) => variable);
}

function roughSize(node: ast.Expression | null, sizes: Sizes): number {
  switch (node?.type) {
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
