import { readInputs, type Value } from "../../runtime/prop/inputs.js";
import { tooManySteps } from "../logic/limits.js";
import { evaluateExpression, type Evaluation } from "../prop/expressions.js";
import type { Input } from "../notations/input.js";
import { inputFor, resultOf, type LogicOptions, type Result } from "./result.js";

export function evaluateInput(
  input: Input,
  values: Map<string, Value>,
  withSteps: boolean,
): Evaluation | undefined {
  const root = input.expression();
  const evaluation = root && evaluateExpression(root, values, input, withSteps);
  if (evaluation && withSteps && !evaluation.steps) input.exceed(tooManySteps);
  return evaluation;
}

/** The value of any Prop expression. An `int` is a number, or a bigint past the safe range. */
export function evaluate(
  expression: string,
  options: LogicOptions & { values?: Record<string, Value> } = {},
): Result<Evaluation> {
  const { values = {}, steps = false } = options;
  const types = Object.entries(values).map(([name, value]) => [
    name.normalize(),
    typeof value === "boolean" ? "log" : "int",
  ]);
  const checked = readInputs(values, Object.fromEntries(types));
  const input = inputFor(expression, options);
  return resultOf(input, evaluateInput(input, new Map(Object.entries(checked)), steps));
}
