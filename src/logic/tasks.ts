// From a text to its answer, for the library and the commands alike. Problems are left on the input.
import type { Argument, Formula } from "./formula.js";
import { tableauTooLarge, tooManySteps } from "./limits.js";
import { normalFormOf, type NormalForm, type Normalized } from "./normal/index.js";
import { proofOf, type Proof } from "./proof/index.js";
import { tableauOf, type Tableau } from "./proof/tableau.js";
import type { Input } from "./read/index.js";

export async function proveInput(
  input: Input,
  withSteps: boolean,
): Promise<{ argument: Argument; proof: Proof & { tableau?: Tableau } } | undefined> {
  const argument = input.argument();
  const proof = argument && (await proofOf(argument, input.symbols).catch(input.refuse));
  if (!proof) return undefined;
  const tableau = withSteps
    ? (tableauOf(argument, input.symbols) ?? input.exceed(tableauTooLarge))
    : undefined;
  return { argument, proof: tableau ? { ...proof, tableau } : proof };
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
