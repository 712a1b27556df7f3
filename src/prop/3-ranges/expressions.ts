import type * as ast from "../tree/ast.js";
import { isArithmetic, variableOf, withoutParentheses } from "../tree/ast.js";
import type { Facts } from "./facts.js";
import {
  ANY,
  ARITHMETIC,
  between,
  exactly,
  intersection,
  isSafe,
  mayBeZero,
  NARROW,
  negated,
  sum,
  withoutZero,
  ZERO,
} from "./range.js";
import type { Range } from "./range.js";

const OPPOSITE = { "==": "!=", "!=": "==", "<": ">=", "<=": ">", ">": "<=", ">=": "<" } as const;
const MIRRORED = { "==": "==", "!=": "!=", "<": ">", "<=": ">=", ">": "<", ">=": "<=" } as const;

/** The left side's value that makes the right side run. */
const RUNS_RIGHT_IF: Partial<Record<ast.Connective, boolean>> = { "&&": true, "||": false, "->": true };

/** The range of an `int` expression. On the way, it marks the checks that each operation can do without. */
export function evaluate(node: ast.Expression, facts: Facts): Range {
  switch (node.type) {
    case "Literal":
      return exactly(Number(node.value));
    case "Identifier": {
      const range = facts.get(node.variable as ast.Variable)?.range ?? ZERO;
      return facts.speculation?.narrow.has(node) ? intersection(range, NARROW) : range;
    }
    case "ParenthesizedExpression":
      return evaluate(node.expression, facts);
    case "UnaryExpression": {
      const argument = evaluate(node.argument, facts);
      return node.operator === "-" ? negated(argument) : argument;
    }
    case "BinaryExpression":
      if (isArithmetic(node.operator)) return settled(node, operate(node, facts), facts);
      compare(node, facts);
      break;
    case "LogicalExpression":
      facts.explore(() => {
        const left = RUNS_RIGHT_IF[node.operator];
        if (left === undefined) evaluate(node.left, facts);
        else assume(node.left, left, facts);
        evaluate(node.right, facts);
      });
  }
  return ANY;
}

/** `isRoundingHarmless` says that the result is only compared with a safe integer. */
function operate(node: ast.BinaryExpression, facts: Facts, isRoundingHarmless = false): Range {
  const operator = node.operator as ast.ArithmeticOperator;
  const left = evaluate(node.left, facts);
  const right = evaluate(node.right, facts);
  let result = ARITHMETIC[operator](left, right);
  if (isSquare(node)) result = intersection(result, between(0, Infinity));
  const divides = operator === "/" || operator === "%";
  node.cannotFail = divides ? !mayBeZero(right) : operator !== "*" || isSafe(left) || isSafe(right);
  node.staysSafe = isSafe(left) && isSafe(right) && (isSafe(result) || isRoundingHarmless);

  const { speculation } = facts;
  if (speculation?.narrow.has(node)) {
    if (node.cannotFail && node.staysSafe) speculation.doubts.delete(node);
    else speculation.doubts.set(node, { left, right, result });
    node.cannotFail = node.staysSafe = true;
  }
  return result;
}

const settled = (node: ast.Expression, result: Range, { speculation }: Facts): Range =>
  speculation?.narrow.has(node) ? intersection(result, NARROW) : result;

const isSquare = (node: ast.Expression): boolean =>
  node.type === "BinaryExpression" &&
  node.operator === "*" &&
  variableOf(node.left) !== undefined &&
  variableOf(node.left) === variableOf(node.right);

/** The ranges of both sides. Rounding never carries a result past a safe integer, so one side may round. */
function compare({ left, right }: ast.BinaryExpression, facts: Facts): [Range, Range] {
  const rangeOf = (side: ast.Expression, mayRound: boolean): Range =>
    side.type === "BinaryExpression" && side.valueType === "int"
      ? operate(side, facts, mayRound)
      : evaluate(side, facts);
  const [first, second] = [withoutParentheses(left), withoutParentheses(right)];
  const isSwapped = first.type === "BinaryExpression";
  const [exact, rounded] = isSwapped ? [second, first] : [first, second];
  const exactRange = rangeOf(exact, false);
  const roundedRange = rangeOf(rounded, isSafe(settled(exact, exactRange, facts)));
  return isSwapped ? [roundedRange, exactRange] : [exactRange, roundedRange];
}

/** Evaluates a condition, and narrows the facts to the case where it has this value. Says whether it can. */
export function assume(condition: ast.Expression, value: boolean, facts: Facts): boolean {
  const node = withoutParentheses(condition);
  if (node.type === "UnaryExpression" && node.operator === "!") return assume(node.argument, !value, facts);
  if (node.valueType === "int") return narrow(node, evaluate(node, facts), value ? "!=" : "==", ZERO, facts);
  if (node.type === "BinaryExpression" && !isArithmetic(node.operator)) {
    const operator = value ? node.operator : OPPOSITE[node.operator];
    const [left, right] = compare(node, facts);
    narrow(node.left, left, operator, right, facts);
    return narrow(node.right, right, MIRRORED[operator], left, facts);
  }
  // Only a true `and`, or a false `or` or `->`, tells the value of both sides.
  if (
    node.type === "LogicalExpression" &&
    node.operator in RUNS_RIGHT_IF &&
    value === (node.operator === "&&")
  ) {
    const isLeftPossible = assume(node.left, RUNS_RIGHT_IF[node.operator] as boolean, facts);
    return assume(node.right, value, facts) && isLeftPossible;
  }
  evaluate(node, facts);
  return true;
}

function narrow(
  side: ast.Expression,
  own: Range,
  operator: ast.ComparisonOperator,
  other: Range,
  facts: Facts,
): boolean {
  const node = withoutParentheses(side);
  const allowed = allowedBy(own, operator, other);
  if (node.type === "BinaryExpression" && isSquare(node)) {
    const root = Math.ceil(Math.sqrt(Math.max(0, allowed.max)));
    confine(variableOf(node.left), between(-root, root), facts);
  } else confine(variableOf(node), allowed, facts);
  return Math.max(own.min, allowed.min) <= Math.min(own.max, allowed.max);
}

function confine(variable: ast.Variable | undefined, allowed: Range, facts: Facts): void {
  const fact = variable && facts.get(variable);
  if (variable && fact) facts.set(variable, { range: intersection(fact.range, allowed), drift: fact.drift });
}

function allowedBy(own: Range, operator: ast.ComparisonOperator, { min, max }: Range): Range {
  switch (operator) {
    case "==":
      return between(min, max);
    case "!=":
      if (min === 0 && max === 0 && own.min < own.max) return withoutZero(own);
      return min === max
        ? between(own.min + Number(own.min === min), own.max - Number(own.max === min))
        : ANY;
    case "<":
      return between(-Infinity, max - 1);
    case "<=":
      return between(-Infinity, max);
    case ">":
      return between(min + 1, Infinity);
    case ">=":
      return between(min, Infinity);
  }
}

/** The range of `expression - variable`, if the expression is that variable plus or minus other terms. */
export function offsetFrom(
  variable: ast.Variable,
  expression: ast.Expression,
  facts: Facts,
): Range | undefined {
  const node = withoutParentheses(expression);
  if (node.type === "Identifier") return node.variable === variable ? ZERO : undefined;
  if (node.type !== "BinaryExpression" || (node.operator !== "+" && node.operator !== "-")) return undefined;
  const left = offsetFrom(variable, node.left, facts);
  if (left) return ARITHMETIC[node.operator](left, evaluate(node.right, facts));
  const right = node.operator === "+" ? offsetFrom(variable, node.right, facts) : undefined;
  return right && sum(evaluate(node.left, facts), right);
}
