import type * as ast from "../tree/ast.js";
import { variablesIn } from "../tree/ast.js";
import { assume, evaluate, offsetFrom } from "./expressions.js";
import { Facts, type Speculation } from "./facts.js";
import { followLoop, type Loop } from "./loops.js";
import { ANY, sum, ZERO, type Range } from "./range.js";
import { survey, type LoopSurvey } from "./survey.js";

/** What the analysis leaves known about an outermost loop. */
export interface Nest {
  /** The ranges of its `int`s as it starts. */
  entry: Map<ast.Variable, Range>;
  /** The most passes that it and its inner loops can make in all. */
  passes: number;
}

/** How many more statements may be followed before each loop gets a single, cautious pass. */
export interface Budget {
  statements: number;
}

export const budgetFor = (size: number, runs = 1): Budget => ({ statements: 20_000 * runs + 8 * size });

/**
 * Works out bounds for every `int`, and marks the operations that plain JavaScript numbers do exactly.
 * A loop is followed several times, and the marks that stay are those of the last pass, whose bounds are proven.
 */
export function inferRanges(program: ast.Program): { nests: Map<ast.Node, Nest>; size: number } {
  const { size, loops } = survey(program);
  return { nests: interpret(program, loops, new Facts(), budgetFor(size)), size };
}

/** Makes a function that marks one loop again from other ranges, taking the `narrow` nodes to be safe. */
export function speculator(
  loop: ast.Loop,
  narrow: Set<ast.Expression>,
): (entry: Nest["entry"], budget: Budget) => Speculation["doubts"] {
  const { loops } = survey(loop);
  return (entry, budget) => {
    const doubts: Speculation["doubts"] = new Map();
    const facts = new Facts({ narrow, doubts });
    for (const [variable, range] of entry) facts.set(variable, { range, drift: ANY });
    interpret(loop, loops, facts, budget);
    return doubts;
  };
}

function interpret(
  root: ast.Node,
  loops: Map<ast.Node, LoopSurvey>,
  facts: Facts,
  budget: Budget,
): Map<ast.Node, Nest> {
  const nests = new Map<ast.Node, Nest>();
  /** For each open loop, the passes made by the loops directly inside it. */
  const innerPasses: Map<ast.Node, number>[] = [];

  function follow(node: ast.Node): void {
    budget.statements--;
    switch (node.type) {
      case "Program":
      case "BlockStatement":
        return node.body.forEach(follow);
      case "ExpressionStatement":
        return assign(node.expression, facts);
      case "VariableDeclaration":
        return node.declarations.forEach((declarator) => declare(declarator, facts));
      case "ExhibitStatement":
        return node.arguments.forEach((argument) => evaluate(argument, facts));
      case "Assertion":
        return void assume(node.condition, true, facts);
      case "IfStatement":
        return followArms(node);
      case "ForStatement":
      case "WhileStatement":
        return followNest(node);
    }
  }

  function followNest(node: ast.Loop): void {
    const outer = innerPasses.at(-1);
    const entry = outer || facts.speculation ? undefined : rangesIn(node, facts);
    const inner = new Map<ast.Node, number>();
    if (node.type === "ForStatement") assign(node.init, facts);
    innerPasses.push(inner);
    const own = followLoop(loopOf(node), facts);
    innerPasses.pop();
    const passes = own && own * [...inner.values()].reduce((total, count) => total + count, 1);
    outer?.set(node, passes);
    if (entry) nests.set(node, { entry, passes });
  }

  // A chain of `else branch` arms may be too long to follow by recursion.
  function followArms(first: ast.IfStatement): void {
    const merges = [];
    let arm: ast.IfStatement["alternate"] = first;
    for (; arm?.type === "IfStatement"; arm = arm.alternate) {
      const { test, consequent } = arm;
      merges.push(
        facts.fork(() => {
          assume(test, true, facts);
          follow(consequent);
        }),
      );
      assume(test, false, facts);
    }
    if (arm) follow(arm);
    for (const merge of merges.reverse()) merge();
  }

  const loopOf = (node: ast.Loop): Loop => ({
    test: node.test,
    ...(loops.get(node) as LoopSurvey),
    followBody() {
      follow(node.body);
      if (node.type === "ForStatement") assign(node.update, facts);
    },
    mayRepeat: () => budget.statements > 0,
  });

  follow(root);
  return nests;
}

function rangesIn(node: ast.Node, facts: Facts): Nest["entry"] {
  const ranges: Nest["entry"] = new Map();
  for (const variable of variablesIn(node)) {
    const fact = facts.get(variable);
    if (fact) ranges.set(variable, fact.range);
  }
  return ranges;
}

function declare({ id, init }: ast.VariableDeclarator, facts: Facts): void {
  const variable = id.variable as ast.Variable;
  const range = init ? evaluate(init, facts) : variable.isInput ? ANY : ZERO;
  if (variable.valueType === "int") facts.set(variable, { range, drift: ANY });
}

function assign({ left, right }: ast.AssignmentExpression, facts: Facts): void {
  const variable = left.variable as ast.Variable;
  const range = evaluate(right, facts);
  if (variable.valueType !== "int") return;
  const offset = offsetFrom(variable, right, facts);
  facts.set(variable, { range, drift: offset ? sum(facts.get(variable)?.drift ?? ANY, offset) : ANY });
}
