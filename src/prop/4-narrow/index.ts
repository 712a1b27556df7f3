import { walk } from "../../core/walk.js";
import { budgetFor, speculator, type Budget, type Nest } from "../3-ranges/index.js";
import type * as ast from "../tree/ast.js";
import { copyOf, isArithmetic, isExpression, isLoop, variablesIn } from "../tree/ast.js";
import { boundedEntry, chooseBounds } from "./bounds.js";
import { placeEscapes, type Placement } from "./escapes.js";
import { likelyWide } from "./growth.js";
import { risksIn, type Doubts } from "./risks.js";
import { exposedIn, nodesIn, prints, writtenIn } from "./usage.js";
import { narrowNodes, wideVariables } from "./widths.js";

/** Fewer passes take no time with helpers either. */
const MIN_HOT_PASSES = 1000;
/** Each is a parameter of the exact version. */
const MAX_VARIABLES = 500;
/** How long the text of a loop's tests may be, over the loop's own. */
const MAX_TEST_RATIO = 2;
const TRIALS_PER_BUDGET = 10;

/**
 * Gives each hot outermost loop that needs helpers a narrow version, in JavaScript's own operators.
 * It runs while its numbers are surely exact, and the loop as it was takes over from there.
 */
export function splitLoops(program: ast.Program, nests: Map<ast.Node, Nest>, size: number): void {
  if (nests.size === 0) return;
  const growing = new Set<ast.Variable>();
  const budgets = { trials: budgetFor(size, TRIALS_PER_BUDGET), marks: budgetFor(size, TRIALS_PER_BUDGET) };
  let splits = 0;
  walk<ast.Node>(program, {
    enter(node) {
      if (!["Program", "BlockStatement", "IfStatement"].includes(node.type)) this.skip();
      if (!isLoop(node) || helpersIn(node) === 0) return;
      for (const variable of likelyWide(node)) growing.add(variable);
      const nest = nests.get(node) as Nest;
      const result = isWorthSplitting(node, nest) && split(node, nest, growing, budgets);
      if (result) this.replace(isLoop(result) ? result : { ...result, ordinal: ++splits });
    },
  });
}

const helpersIn = (loop: ast.Loop): number =>
  nodesIn(loop).filter(
    (node) =>
      node.type === "BinaryExpression" && isArithmetic(node.operator) && !(node.staysSafe && node.cannotFail),
  ).length;

const isWorthSplitting = (loop: ast.Loop, { passes }: Nest): boolean =>
  passes > MIN_HOT_PASSES &&
  variablesIn(loop).size <= MAX_VARIABLES &&
  !nodesIn(loop).some((node) => node.type === "Identifier" && node.mayBeUndeclared);

function split(
  exact: ast.Loop,
  nest: Nest,
  growing: Set<ast.Variable>,
  budgets: Record<"trials" | "marks", Budget>,
): ast.Loop | ast.SplitLoop | undefined {
  const { entry } = nest;
  const narrow = copyOf(exact);
  const exposed = exposedIn([narrow]);
  const wide = wideVariables(narrow, exposed, nest, growing);
  const speculate = speculator(narrow, narrowNodes(narrow, wide));
  const roots = rootsIn(narrow);
  const risksUnder = (doubts: Doubts): ast.Risk[] => roots.flatMap((root) => risksIn(root, doubts));
  const computed = new Set(roots.flatMap(computedIn));
  const changed = writtenIn(exact);

  const bounds = chooseBounds({
    loop: narrow,
    entry,
    guarded: [...exposed].filter((variable) => entry.has(variable) && !wide.has(variable)),
    isOnlyCompared: (variable) => !computed.has(variable) && !changed.has(variable),
    countTests: (trial) =>
      budgets.trials.statements > 0
        ? risksUnder(speculate(boundedEntry(entry, trial), budgets.trials)).length
        : Infinity,
  });
  const doubts = speculate(boundedEntry(entry, bounds), budgets.marks);
  const testsLength = risksUnder(doubts).reduce((length, { value }) => length + value.end - value.start, 0);
  if (helpersIn(narrow) >= helpersIn(exact) || testsLength > MAX_TEST_RATIO * (exact.end - exact.start))
    return undefined;

  const placement = placeEscapes(narrow, doubts);
  const { once, always, escapes } = placement;
  const mayLeave = always.length + escapes.length > 0;
  if (bounds.length + once.length === 0 && !mayLeave) return narrow;
  for (const escape of escapes) escape.risks = escape.risks.map(copyOfRisk);
  const declared = new Set(
    nodesIn(exact).map((node) => node.type === "VariableDeclarator" && node.id.variable),
  );
  const shared = [...variablesIn(exact)].filter(
    (variable) => variable.outlivesBlock || !declared.has(variable),
  );
  return {
    type: "SplitLoop",
    start: exact.start,
    end: exact.end,
    ordinal: 0,
    narrow,
    exact,
    bounds,
    once: once.map(copyOfRisk),
    always: always.map(copyOfRisk),
    shared,
    changed: shared.filter((variable) => changed.has(variable)),
    prints: prints(exact),
    checkpoint: mayLeave ? checkpointOf(exact, nest, placement, shared) : undefined,
  };
}

const copyOfRisk = (risk: ast.Risk): ast.Risk => ({ ...risk, value: copyOf(risk.value) });

function checkpointOf(
  loop: ast.Loop,
  { entry }: Nest,
  { spoilt, hasPrinted, escapes }: Placement,
  shared: ast.Variable[],
): ast.Checkpoint {
  const init = loop.type === "ForStatement" ? loop.init : undefined;
  const first = entry.get(init?.left.variable as ast.Variable);
  return {
    variables: shared.filter((variable) => spoilt.has(variable)),
    countsLines: hasPrinted,
    isNested: escapes.some(({ isNested }) => isNested),
    needsInit:
      init !== undefined &&
      !(init.right.type === "Literal" && first?.min === init.right.value && first.max === first.min),
  };
}

/** The expressions that are not inside another. */
function rootsIn(loop: ast.Loop): ast.Expression[] {
  const roots: ast.Expression[] = [];
  walk<ast.Node>(loop, {
    enter(node) {
      if (isExpression(node)) roots.push(node);
      if (isExpression(node) || node.type === "LogicStatement") this.skip();
    },
  });
  return roots;
}

/** The variables of an expression, but for those that stand alone on one side of a comparison. */
function computedIn(root: ast.Expression): ast.Variable[] {
  const variables: ast.Variable[] = [];
  walk<ast.Node>(root, {
    enter(node, parent) {
      const isCompared = parent?.type === "BinaryExpression" && !isArithmetic(parent.operator);
      if (node.type === "Identifier" && !isCompared) variables.push(node.variable as ast.Variable);
    },
  });
  return variables;
}
