import type { Node as OhmNode } from "ohm-js";

type ChainAction<Tree> = (first: OhmNode, operators: OhmNode, operands: OhmNode) => Tree;

/**
 * The action for `First (operator Operand)*`. `levels` names the rules of that shape: most hold no
 * operator, and Ohm's dispatch through each of them is slow.
 */
export function groupingLeft<Tree>(
  levels: Set<string>,
  join: (left: Tree, operator: OhmNode, right: Tree) => Tree,
): ChainAction<Tree> {
  function treeOf(operand: OhmNode): Tree {
    const inner = levels.has(operand.ctorName) && operand.child(0);
    return inner && inner.source.endIdx === operand.source.endIdx ? treeOf(inner) : operand.tree();
  }
  return (first, operators, operands) => {
    let left = treeOf(first);
    for (let index = 0; index < operators.numChildren; index++)
      left = join(left, operators.child(index), treeOf(operands.child(index)));
    return left;
  };
}
