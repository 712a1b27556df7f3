import type { Node as OhmNode } from "ohm-js";

type ChainAction<Tree> = (first: OhmNode, operators: OhmNode, operands: OhmNode) => Tree;

/**
 * `levels` names rules that mostly hold nothing but their first part. This goes down through those that do,
 * because Ohm's dispatch through each of them is slow.
 */
export function innermost(node: OhmNode, levels: Set<string>): OhmNode {
  const inner = levels.has(node.ctorName) && node.child(0);
  return inner && inner.source.endIdx === node.source.endIdx ? innermost(inner, levels) : node;
}

/** The action for `First (operator Operand)*`. */
export const groupingLeft =
  <Tree>(
    treeOf: (operand: OhmNode) => Tree,
    join: (left: Tree, operator: OhmNode, right: Tree) => Tree,
  ): ChainAction<Tree> =>
  (first, operators, operands) => {
    let left = treeOf(first);
    for (let index = 0; index < operators.numChildren; index++)
      left = join(left, operators.child(index), treeOf(operands.child(index)));
    return left;
  };
