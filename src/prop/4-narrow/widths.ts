// Chooses what the narrow version of a loop takes to be a plain number. The rest is wide, and keeps its helpers.
import type * as ast from "../tree/ast.js";
import { isArithmetic, isExpression, isLoop, variablesIn, withoutParentheses } from "../tree/ast.js";
import { walk } from "../../core/walk.js";
import type { Nest } from "../3-ranges/index.js";
import { SAFE } from "../3-ranges/range.js";
import { nodesIn, writesIn, writtenIn, type Write } from "./usage.js";

type Variables = Set<ast.Variable>;

/** `growing` holds the variables that this loop or an earlier one is likely to make wide. */
export function wideVariables(
  loop: ast.Loop,
  exposed: Variables,
  { entry }: Nest,
  growing: Variables,
): Variables {
  const writes = writesIn(loop);
  const nodes = nodesIn(loop);
  const loops = nodes.filter(isLoop);
  const tests = loops.map(({ test }) => test);
  const computed = withSources([...tests, ...nodes.filter(isOperation)], writes);
  const innermost = loops.filter((each, index) => (loops[index + 1]?.start ?? Infinity) >= each.end);
  const hot = withSources([...tests, ...innermost], writes);

  const wide: Variables = new Set();
  for (const variable of variablesIn(loop)) {
    const range = exposed.has(variable) ? entry.get(variable) : undefined;
    const startsWide = range && (range.min >= SAFE || range.max <= -SAFE);
    if (variable.valueType !== "int") continue;
    if (startsWide || !computed.has(variable) || (growing.has(variable) && !hot.has(variable)))
      wide.add(variable);
  }
  return spread(wide, writes);
}

const isOperation = (node: ast.Node): boolean =>
  node.type === "BinaryExpression" && isArithmetic(node.operator);

/** The variables in these nodes, and all that their values come from. */
function withSources(roots: ast.Node[], writes: Write[]): Variables {
  const values = groupBy(writes, ({ variable }) => [variable]);
  const found: Variables = new Set();
  // A root inside an earlier one has nothing to add.
  let covered = 0;
  for (const root of roots.toSorted((a, b) => a.start - b.start)) {
    if (root.end > covered) for (const variable of variablesIn(root)) found.add(variable);
    covered = Math.max(covered, root.end);
  }
  for (const variable of found)
    for (const { value } of values.get(variable) ?? [])
      if (value) variablesIn(value).forEach((each) => found.add(each));
  return found;
}

/** Adds every `int` that may be given a wide value. */
function spread(wide: Variables, writes: Write[]): Variables {
  function follow({ variable, value }: Write): void {
    if (value && variable.valueType === "int" && !wide.has(variable) && givesWide(value, wide))
      wide.add(variable);
  }
  const readers = groupBy(writes, ({ value }) => (value ? variablesIn(value) : []));
  writes.forEach(follow);
  for (const variable of wide) readers.get(variable)?.forEach(follow);
  return wide;
}

function groupBy(
  writes: Write[],
  keysOf: (write: Write) => Iterable<ast.Variable>,
): Map<ast.Variable, Write[]> {
  const groups = new Map<ast.Variable, Write[]>();
  for (const write of writes) {
    for (const key of keysOf(write)) {
      if (!groups.has(key)) groups.set(key, []);
      groups.get(key)?.push(write);
    }
  }
  return groups;
}

const isWideLeaf = (node: ast.Node, wide: Variables): boolean =>
  node.type === "Identifier"
    ? wide.has(node.variable as ast.Variable)
    : node.type === "Literal" && typeof node.value === "bigint";

/** A remainder is narrow if either side is. */
function givesWide(value: ast.Expression, wide: Variables): boolean {
  const node = withoutParentheses(value);
  const isNarrowLeaf = (side: ast.Expression): boolean =>
    (side.type === "Identifier" || side.type === "Literal") && !isWideLeaf(side, wide);
  if (node.type === "BinaryExpression" && node.operator === "%" && [node.left, node.right].some(isNarrowLeaf))
    return false;
  return nodesIn(node).some((each) => isWideLeaf(each, wide));
}

/**
 * The names and operations to take for safe integers.
 * Where a statement computes with a wide value, all its operations stay exact, so no helper meets a rounded one.
 */
export function narrowNodes(loop: ast.Loop, wide: Variables): Set<ast.Expression> {
  const changed = writtenIn(loop);
  const narrow = new Set<ast.Expression>();
  let operations: ast.Expression[] = [];
  let [depth, openOperations, meetsWide] = [0, 0, false];
  walk<ast.Node>(loop, {
    enter(node) {
      if (node.type === "LogicStatement") return this.skip();
      if (!isExpression(node)) return;
      depth++;
      if (isOperation(node)) openOperations++;
      if (isWideLeaf(node, wide)) meetsWide ||= openOperations > 0;
      else if (node.type === "Identifier" && changed.has(node.variable as ast.Variable)) narrow.add(node);
    },
    leave(node) {
      if (!isExpression(node)) return;
      if (isOperation(node)) {
        openOperations--;
        operations.push(node);
      }
      if (--depth > 0) return;
      if (!meetsWide) for (const operation of operations) narrow.add(operation);
      [operations, meetsWide] = [[], false];
    },
  });
  return narrow;
}
