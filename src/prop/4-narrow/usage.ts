// What a piece of a program reads and writes.
import { walk } from "../../core/walk.js";
import type * as ast from "../tree/ast.js";
import { forEachNode, isLoop, variableOf } from "../tree/ast.js";

export interface Write {
  variable: ast.Variable;
  value: ast.Expression | null;
}

export function writeOf(node: ast.Node): Write | undefined {
  if (node.type === "AssignmentExpression")
    return { variable: node.left.variable as ast.Variable, value: node.right };
  if (node.type === "VariableDeclarator")
    return { variable: node.id.variable as ast.Variable, value: node.init };
}

export function nodesIn(root: ast.Node): ast.Node[] {
  const nodes: ast.Node[] = [];
  forEachNode(root, (node) => nodes.push(node));
  return nodes;
}

export const writesIn = (root: ast.Node): Write[] => nodesIn(root).flatMap((node) => writeOf(node) ?? []);

export const writtenIn = (root: ast.Node): Set<ast.Variable> =>
  new Set(writesIn(root).map(({ variable }) => variable));

export const prints = (root: ast.Node): boolean =>
  nodesIn(root).some(({ type }) => type === "ExhibitStatement" || type === "LogicStatement");

export const innerLoopsOf = (loop: ast.Loop): ast.Loop[] => nodesIn(loop.body).filter(isLoop);

/** The assignments that every pass makes, and that may move a counter. */
export const stepsOf = (loop: ast.Loop): ast.AssignmentExpression[] =>
  loop.type === "ForStatement"
    ? [loop.update]
    : loop.body.body.flatMap((each) => (each.type === "ExpressionStatement" ? [each.expression] : []));

/** The literal in `variable + 1` and the like, for one of these operators. */
export function changesBy(
  operators: string,
  variable: ast.Variable | undefined,
  value: ast.Expression,
): number | undefined {
  if (value.type !== "BinaryExpression" || !operators.includes(value.operator)) return undefined;
  return variableOf(value.left) === variable && value.right.type === "Literal"
    ? Number(value.right.value)
    : undefined;
}

/** The parts of one pass, in the order that they run. */
export const passOf = (loop: ast.Loop): ast.Node[] =>
  loop.type === "ForStatement" ? [loop.test, loop.body, loop.update] : [loop.test, loop.body];

/** The variables that these parts, run in order, may read before they have written them. */
export function exposedIn(parts: ast.Node[]): Set<ast.Variable> {
  const exposed = new Set<ast.Variable>();
  const written = new Set<ast.Variable>();
  /** What each open block has added to `written`. */
  const blocks: ast.Variable[][] = [[]];

  function write(variable: ast.Variable): void {
    if (!written.has(variable)) blocks.at(-1)?.push(variable);
    written.add(variable);
  }

  for (const part of parts) {
    walk<ast.Node>(part, {
      enter(node, parent, key) {
        const isTarget = key === "id" || (key === "left" && parent?.type === "AssignmentExpression");
        if (isTarget || node.type === "LogicStatement") this.skip();
        else if (node.type === "BlockStatement") blocks.push([]);
        else if (node.type === "Identifier" && !written.has(node.variable as ast.Variable))
          exposed.add(node.variable as ast.Variable);
      },
      leave(node, _parent, key) {
        const variable = writeOf(node)?.variable;
        // An update may never run.
        if (variable && key !== "update") write(variable);
        if (node.type === "BlockStatement") for (const each of blocks.pop() ?? []) written.delete(each);
      },
    });
  }
  return exposed;
}
