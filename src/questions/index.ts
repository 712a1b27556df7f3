// From a text to its answer, for the library and the commands alike. Problems are left on the input.
import type { Value } from "../../runtime/prop/inputs.js";
import type { Formula } from "../logic/formula.js";
import { tableauTooLarge, tooManySteps } from "../logic/limits.js";
import { normalFormOf, type NormalForm, type Normalized } from "../logic/normal-forms/index.js";
import { proofOf, type Proof } from "../logic/solving/validity.js";
import { tableauOf, type Tableau } from "../logic/tableaux/index.js";
import type { Input } from "../notations/input.js";
import { evaluateExpression, type Evaluation } from "../prop/expressions.js";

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

export async function proveInput(
  input: Input,
  withSteps: boolean,
): Promise<(Proof & { tableau?: Tableau }) | undefined> {
  const argument = input.argument();
  const proof = argument && (await proofOf(argument, input.symbols).catch(input.refuse));
  if (!proof) return undefined;
  const tableau = withSteps
    ? (tableauOf(argument, input.symbols) ?? input.exceed(tableauTooLarge))
    : undefined;
  return tableau ? { ...proof, tableau } : proof;
}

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
