import { NORMAL_FORMS, type NormalForm } from "../../src/logic/normal-forms/index.js";
import { NORMAL_FORM_FORMATS } from "../../src/logic/wording/normal-form.js";
import { isCnf, normalizeInput } from "../../src/questions/normalize.js";
import { CallError } from "../io/exit.js";
import { printOut } from "../io/terminal.js";
import { onlyInput, showProblems, type LogicFlags } from "./input.js";

interface Flags extends LogicFlags {
  to?: NormalForm;
  variables?: string;
  map?: boolean;
  format: keyof typeof NORMAL_FORM_FORMATS;
}

export async function normalizeCommand(words: string[], flags: Flags): Promise<void> {
  const { format, map, to = format === "dimacs" ? "cnf" : map ? "minimal" : undefined } = flags;
  const input = await onlyInput(words, flags, "formula");
  if (!to)
    throw new CallError(
      "normalize needs to know which form you want",
      `add --to and one of ${Object.keys(NORMAL_FORMS).join(", ")}`,
    );
  if (format === "dimacs" && !isCnf(to)) throw new CallError("DIMACS holds only CNF", "write --to cnf");

  const variables = flags.variables?.trim().split(/\s*,\s*|\s+/);
  const answer = normalizeInput(input, { ...flags, to, variables });
  const wrongCall = input.diagnostics.find(({ code }) => code === "invalid-variables");
  if (wrongCall) throw new CallError(`--variables: ${wrongCall.message}`, wrongCall.hint);
  await showProblems(input);
  if (answer) await printOut(NORMAL_FORM_FORMATS[format](answer, input.symbols));
}
