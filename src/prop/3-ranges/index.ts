import type * as ast from "../ast.js";
import { assume, evaluate, offsetFrom } from "./expressions.js";
import { Facts } from "./facts.js";
import { followLoop, type Loop } from "./loops.js";
import { ANY, sum, ZERO } from "./range.js";
import { survey, type LoopSurvey } from "./survey.js";

// How many statements may be followed before each loop gets a single, cautious pass.
const BASE_BUDGET = 20_000;
const BUDGET_PER_STATEMENT = 8;

/**
 * Works out bounds for every `int`, and marks the operations that plain JavaScript numbers do exactly.
 * A loop is followed several times, and the marks that stay are those of the last pass, whose bounds are proven.
 */
export function inferRanges(program: ast.Program): void {
  const { size, loops } = survey(program);
  const facts = new Facts();
  let budget = BASE_BUDGET + BUDGET_PER_STATEMENT * size;

  function follow(node: ast.Node): void {
    budget--;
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
      case "IfStatement":
        return followArms(node);
      case "ForStatement":
        assign(node.init, facts);
        return followLoop(loopOf(node), facts);
      case "WhileStatement":
        return followLoop(loopOf(node), facts);
    }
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

  const loopOf = (node: ast.ForStatement | ast.WhileStatement): Loop => ({
    test: node.test,
    ...(loops.get(node) as LoopSurvey),
    followBody() {
      follow(node.body);
      if (node.type === "ForStatement") assign(node.update, facts);
    },
    mayRepeat: () => budget > 0,
  });

  follow(program);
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
