import { walk } from "../../core/walk.js";
import type * as ast from "../tree/ast.js";
import { isLoop, variablesIn } from "../tree/ast.js";
import { ANY, between, union, type Range } from "./range.js";
import { asRemainder } from "./remainders.js";

type Changes = Map<ast.Variable, Range>;

export interface LoopSurvey {
  /** The `int`s that the loop changes, each with a drift that its assignments keep to by their form alone. */
  changes: Changes;
  /** The variables in its condition. */
  tested: Set<ast.Variable>;
  isInnermost: boolean;
}

const RISES = between(0, Infinity);
const FALLS = between(-Infinity, 0);

/** Rewrites spelt-out remainders, counts the statements, and lists the `int`s that each loop changes. */
export function survey(root: ast.Node): { size: number; loops: Map<ast.Node, LoopSurvey> } {
  const loops = new Map<ast.Node, LoopSurvey>();
  let latestLoop: ast.Node | undefined;
  const open: Changes[] = [];
  let size = 0;

  function note(variable: ast.Variable | undefined, drift: Range, changes: Changes | undefined): void {
    if (variable?.valueType === "int") changes?.set(variable, union(changes.get(variable) ?? drift, drift));
  }

  walk<ast.Node>(root, {
    enter(node, _parent, key) {
      if (key === "body") size++;
      if (isLoop(node)) {
        open.push(new Map());
        latestLoop = node;
      } else if (node.type === "VariableDeclarator") note(node.id.variable, ANY, open.at(-1));
      // A `for` runs its first assignment once, before the loop.
      else if (node.type === "AssignmentExpression")
        note(node.left.variable, driftOf(node), open.at(key === "init" ? -2 : -1));
      else if (node.type === "Identifier" || node.type === "LogicStatement") this.skip();
    },
    leave(node) {
      const remainder = node.type === "BinaryExpression" && asRemainder(node);
      if (remainder) this.replace(remainder);
      if (!isLoop(node)) return;
      const changes = open.pop() as Changes;
      loops.set(node, { changes, tested: variablesIn(node.test), isInnermost: latestLoop === node });
      for (const [variable, drift] of changes) note(variable, drift, open.at(-1));
    },
  });
  return { size, loops };
}

/** A literal is never negative, so `i = i + 1` can only raise `i`. */
function driftOf({ left, right }: ast.AssignmentExpression): Range {
  if (right.type !== "BinaryExpression" || right.right.type !== "Literal") return ANY;
  if (right.left.type !== "Identifier" || right.left.variable !== left.variable) return ANY;
  return right.operator === "+" ? RISES : right.operator === "-" ? FALLS : ANY;
}
