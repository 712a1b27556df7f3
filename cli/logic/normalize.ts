import { variablesOf } from "../../src/logic/formula.js";
import { showSteps } from "../../src/logic/wording/layout.js";
import type { NormalForm } from "../../src/logic/normal-forms/index.js";
import { toDimacs } from "../../src/logic/wording/dimacs.js";
import { show } from "../../src/logic/symbols.js";
import { normalizeInput } from "../../src/questions/normalize.js";
import { CallError } from "../io/exit.js";
import { printOut } from "../io/terminal.js";
import { onlyInput, showProblems, type LogicFlags } from "./input.js";

interface Flags extends LogicFlags {
  to?: NormalForm;
  format: "text" | "json" | "dimacs";
}

export async function normalizeCommand(words: string[], flags: Flags): Promise<void> {
  const { format, to = format === "dimacs" ? "cnf" : undefined } = flags;
  const input = await onlyInput(words, flags, "formula");
  if (!to)
    throw new CallError(
      "normalize needs to know which form you want",
      "add --to and one of nnf, cnf, dnf, minimal",
    );
  if (format === "dimacs" && to !== "cnf") throw new CallError("DIMACS holds only CNF", "write --to cnf");

  const answer = normalizeInput(input, to, flags.steps ?? false);
  await showProblems(input);
  if (!answer) return;
  const { start, steps } = answer;
  const formula = show(answer.formula, input.symbols);
  const working = steps ? showSteps(show(start, input.symbols), steps, "≡") : "";
  const texts = {
    text: () => `${working && `${working}\n`}${formula}\n`,
    json: () => `${JSON.stringify({ formula, steps }, null, 2)}\n`,
    dimacs: () => working.replace(/^(?=.)/gm, "c ") + toDimacs(answer.formula, variablesOf([start])),
  };
  await printOut(texts[format]());
}
