import { walk } from "../../core/walk.js";
import type * as ast from "../tree/ast.js";
import { copyOf, isExpression, isInvariant, isLoop } from "../tree/ast.js";

/**
 * Moves each invariant to where it runs: before its loop, and at the end of a pass. Such a `for` becomes a `while`,
 * since its invariants follow its update. To the later passes, an invariant is then like any assertion.
 */
export function moveInvariants(program: ast.Program): void {
  walk<ast.Node>(program, {
    enter(node) {
      if (isExpression(node)) this.skip();
    },
    leave(node) {
      if (node.type === "Program" || node.type === "BlockStatement")
        node.body = node.body.flatMap((statement) => (isLoop(statement) ? withChecks(statement) : statement));
    },
  });
}

function withChecks(loop: ast.Loop): ast.Statement[] {
  const { start, end, test } = loop;
  const { body } = loop.body;
  const isUnmoved = (node: ast.Statement): node is ast.Assertion => isInvariant(node) && !node.moved;
  const last = body.findLastIndex(isUnmoved);
  if (last < 0) return [loop];

  // The comments on the invariants go with their first copy.
  const endsLine = (node?: ast.Statement): number => Number(node?.type === "Comment" && node.endsLine);
  const opening = body.splice(endsLine(body[0]), last + 1 + endsLine(body[last + 1]) - endsLine(body[0]));
  const movedTo = (place: number, node: ast.Assertion, isAfterPass: boolean): ast.Statement => ({
    ...copyOf(node),
    start: place,
    moved: { from: node.start, isAfterPass },
  });
  const before = opening.map((node) => (isUnmoved(node) ? movedTo(start, node, false) : { ...node, start }));
  if (loop.type === "ForStatement") {
    const { init, update } = loop;
    before.unshift({ type: "ExpressionStatement", start, end: init.end, expression: init });
    body.push({ type: "ExpressionStatement", start: update.start, end: update.end, expression: update });
  }
  body.push(...opening.filter(isUnmoved).map((node) => movedTo(node.start, node, true)));
  return [...before, { type: "WhileStatement", start, end, test, body: loop.body }];
}
