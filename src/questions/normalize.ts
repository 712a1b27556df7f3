import type { Formula, Step } from "../logic/formula.js";
import { tooManySteps } from "../logic/limits.js";
import { normalFormOf, type NormalForm, type Normalized } from "../logic/normal-forms/index.js";
import { show } from "../logic/symbols.js";
import type { Input } from "../notations/input.js";
import { inputFor, resultOf, type LogicOptions, type Result } from "./result.js";

export function normalizeInput(
  input: Input,
  form: NormalForm,
  withSteps: boolean,
): (Normalized & { start: Formula }) | undefined {
  const start = input.formula();
  const answer = start && input.attempt(() => normalFormOf(start, form, input.symbols, withSteps));
  if (answer && withSteps && !answer.steps) input.exceed(tooManySteps);
  return answer && { ...answer, start };
}

export function normalize(
  formula: string,
  options: LogicOptions & { to: NormalForm },
): Result<{ formula: string; steps?: Step[] }> {
  if (!/^(nnf|cnf|dnf|minimal)$/.test(options?.to))
    throw new TypeError("`to` must be one of: nnf, cnf, dnf, minimal");
  const input = inputFor(formula, options);
  const answer = normalizeInput(input, options.to, options.steps ?? false);
  return resultOf(input, answer && { formula: show(answer.formula, input.symbols), steps: answer.steps });
}
