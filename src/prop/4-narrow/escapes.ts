// Puts each test of a narrow loop where it runs least often, and works out what leaving in mid-pass must undo.
import type * as ast from "../tree/ast.js";
import { isLoop, variableOf, variablesIn, withoutParentheses } from "../tree/ast.js";
import { risksIn, type Doubts } from "./risks.js";
import { sumsIn, totalsIn } from "./totals.js";
import { exposedIn, innerLoopsOf, passOf, prints, writeOf, writtenIn } from "./usage.js";

export interface Placement {
  /** The risks that no pass changes, which are tested once with the bounds. */
  once: ast.Risk[];
  /** Those that are tested with the loop's condition. */
  always: ast.Risk[];
  escapes: ast.Escape[];
  /** What a pass may have done by the time that it reaches an escape. */
  spoilt: Set<ast.Variable>;
  hasPrinted: boolean;
}

/** Where in the outermost loop a statement stands. */
interface Place {
  isNested: boolean;
  isConditional: boolean;
  /** The totals that are tested after a loop around it, each with the escape there. */
  totals: Map<ast.Variable, ast.Escape>;
}

/** Adds the escapes to the loop. */
export function placeEscapes(nest: ast.Loop, doubts: Doubts): Placement {
  const changed = writtenIn(nest);
  const exposed = exposedIn(passOf(nest));
  const isSingle = innerLoopsOf(nest).length === 0;
  const placement: Placement = { once: [], always: [], escapes: [], spoilt: new Set(), hasPrinted: false };
  /** What the pass may have done so far. */
  const written = new Set<ast.Variable>();
  const newlyWritten: ast.Variable[] = [];
  let hasPrinted = false;

  function escapeAt(
    start: number,
    { isNested }: Pick<Place, "isNested">,
    risks: ast.Risk[] = [],
  ): ast.Escape {
    return { type: "Escape", start, end: start, isNested, risks };
  }

  function noteWrite(variable: ast.Variable): void {
    if (!written.has(variable)) newlyWritten.push(variable);
    written.add(variable);
  }

  /** The escape as a statement at the present point of the pass, if it tests anything. */
  function taken(escape: ast.Escape): ast.Escape[] {
    if (escape.risks.length === 0) return [];
    placement.escapes.push(escape);
    for (const variable of newlyWritten.splice(0)) if (exposed.has(variable)) placement.spoilt.add(variable);
    placement.hasPrinted ||= hasPrinted;
    return [escape];
  }

  const top = escapeAt(nest.body.start, { isNested: false });

  /** Moves what it can of an expression's risks out of the way, and returns the rest. */
  function localRisks(
    expression: ast.Expression,
    { isConditional }: Pick<Place, "isConditional">,
  ): ast.Risk[] {
    return risksIn(expression, doubts).filter((risk) => {
      const variables = [...variablesIn(risk.value)];
      if (!variables.some((variable) => changed.has(variable))) placement.once.push(risk);
      else if (variables.some((variable) => written.has(variable)) || (isConditional && mayBeAvoided(risk)))
        return true;
      else top.risks.push(risk);
      return false;
    });
  }

  function inBlock(block: ast.BlockStatement, place: Place, first: ast.Escape[] = []): void {
    const body: ast.Statement[] = [];
    let pending = first;
    for (const statement of block.body.flatMap(withOneDeclarator)) {
      // A comment stays on the line that it ends.
      if (statement.type === "Comment" && statement.endsLine) body.push(statement);
      else {
        const [before, after] = around(statement, place);
        const [earlier] = pending;
        if (earlier && earlier !== top) earlier.risks.push(...before.splice(0).flatMap(({ risks }) => risks));
        body.push(...pending, ...before, statement);
        pending = after;
      }
    }
    block.body = [...body, ...pending];
  }

  function around(statement: ast.Statement, place: Place): [before: ast.Escape[], after: ast.Escape[]] {
    const testFirst = (...expressions: ast.Expression[]): ast.Escape[] =>
      taken(
        escapeAt(
          statement.start,
          place,
          expressions.flatMap((each) => localRisks(each, place)),
        ),
      );
    switch (statement.type) {
      case "ExpressionStatement":
        return aroundWrite(statement, statement.expression, place);
      case "VariableDeclaration":
        return aroundWrite(statement, statement.declarations[0] as ast.VariableDeclarator, place);
      case "ExhibitStatement":
      case "LogicStatement": {
        const before = statement.type === "ExhibitStatement" ? testFirst(...statement.arguments) : [];
        hasPrinted = true;
        return [before, []];
      }
      case "Assertion":
        return [testFirst(statement.condition), []];
      case "IfStatement": {
        const { tests, blocks } = armsOf(statement);
        const risks = tests.flatMap((test, arm) =>
          localRisks(test, { isConditional: place.isConditional || arm > 0 }),
        );
        const before = taken(escapeAt(statement.start, place, risks));
        for (const block of blocks) inBlock(block, { ...place, isConditional: true });
        return [before, []];
      }
      case "ForStatement":
        return [testFirst(statement.init.right), inInnerLoop(statement, place)];
      case "WhileStatement":
        return [[], inInnerLoop(statement, place)];
      default:
        return [[], []];
    }
  }

  function aroundWrite(
    { start, end }: ast.Statement,
    write: ast.AssignmentExpression | ast.VariableDeclarator,
    place: Place,
  ): [ast.Escape[], ast.Escape[]] {
    const target = write.type === "AssignmentExpression" ? write.left : write.id;
    const variable = target.variable as ast.Variable;
    const value = writeOf(write)?.value;
    const risks = value ? localRisks(value, place) : [];
    // Testing the variable is shorter, but may leave one more thing to undo.
    const isTestedAfter =
      value &&
      risks.at(-1)?.value === withoutParentheses(value) &&
      (place.isNested || isSingle || !exposed.has(variable));
    const last = isTestedAfter
      ? [{ ...(risks.pop() as ast.Risk), value: { ...target, valueType: "int" as const } }]
      : [];
    const before = taken(escapeAt(start, place, risks));
    noteWrite(variable);
    const later = place.totals.get(variable);
    later?.risks.push(...last.splice(0));
    return [before, taken(escapeAt(end - 1, place, last))];
  }

  /** A wrong condition either starts a pass or ends the loop, so it is tested at both places. */
  function inInnerLoop(loop: ast.Loop, outer: Place): ast.Escape[] {
    const after = escapeAt(loop.end - 1, outer);
    const place = { isNested: true, isConditional: outer.isConditional, totals: outer.totals };
    if (!outer.isNested) {
      writtenIn(loop).forEach(noteWrite);
      hasPrinted ||= prints(loop);
    }
    if (!outer.isNested || !loop.body.body.some(isLoop))
      place.totals = new Map([
        ...totalsIn(loop, doubts).map((total) => [total, after] as const),
        ...outer.totals,
      ]);
    const risks = localRisks(loop.test, outer);
    after.risks.push(...risks);
    inBody(loop, place, taken(escapeAt(loop.body.start, place, risks)));
    return taken(after);
  }

  function inBody(loop: ast.Loop, place: Place, first: ast.Escape[]): void {
    inBlock(loop.body, place, first);
    if (loop.type === "ForStatement")
      loop.body.body.push(...taken(escapeAt(loop.body.end - 1, place, localRisks(loop.update.right, place))));
  }

  if (nest.type === "ForStatement") placement.once.push(...risksIn(nest.init.right, doubts));
  // If the condition wrongly ends the loop, the exact version tries it again.
  localRisks(nest.test, { isConditional: false });
  inBody(nest, { isNested: false, isConditional: false, totals: new Map() }, [top]);
  // Node 20 puts a large number on the heap at each pass, if it is needed after two ways out of the loop.
  const sums = isSingle ? sumsIn(nest).filter((variable) => exposed.has(variable)) : [];
  if (placement.escapes.length > 0) for (const variable of sums) placement.spoilt.add(variable);
  else if (sums.length > 0) placement.always = top.risks.splice(0);
  if (top.risks.length > 0) placement.escapes.push(top);
  else nest.body.body = nest.body.body.filter((statement) => statement !== top);
  return placement;
}

/** A `branch` is likely to be there to keep a divisor from zero, or a product from growing. */
function mayBeAvoided({ value, danger }: ast.Risk): boolean {
  const node = withoutParentheses(value);
  return (
    danger === "zero" ||
    (node.type === "BinaryExpression" && node.operator === "*" && [node.left, node.right].every(variableOf))
  );
}

const withOneDeclarator = (statement: ast.Statement): ast.Statement[] =>
  statement.type === "VariableDeclaration"
    ? statement.declarations.map((declarator, index) => ({
        ...statement,
        start: index > 0 ? declarator.start : statement.start,
        declarations: [declarator],
      }))
    : [statement];

function armsOf(first: ast.IfStatement): { tests: ast.Expression[]; blocks: ast.BlockStatement[] } {
  const [tests, blocks]: [ast.Expression[], ast.BlockStatement[]] = [[], []];
  let arm: ast.IfStatement["alternate"] = first;
  for (; arm?.type === "IfStatement"; arm = arm.alternate) {
    tests.push(arm.test);
    blocks.push(arm.consequent);
  }
  return { tests, blocks: arm ? [...blocks, arm] : blocks };
}
