import { tableauTooLarge } from "../logic/limits.js";
import { proofOf, type Proof } from "../logic/solving/validity.js";
import { tableauOf, type Tableau } from "../logic/tableaux/index.js";
import type { Input } from "../notations/input.js";
import { inputFor, resultOf, type LogicOptions, type Result } from "./result.js";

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

/** Tests an argument written `A, B ⊢ C`. With `steps`, the answer has its tableau. */
export async function prove(
  argument: string,
  options: LogicOptions = {},
): Promise<Result<Proof & { tableau?: Tableau }>> {
  const input = inputFor(argument, options);
  return resultOf(input, await proveInput(input, options.steps ?? false));
}
