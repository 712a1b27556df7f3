import { solveFormulas, type SolveOptions } from "../../src/questions/solve.js";
import { EXIT_ANSWER_IS_NO, EXIT_NO_VERDICT, exitWithAtLeast } from "../io/exit.js";
import { printOut } from "../io/terminal.js";
import { inputOf, operandsOf, showProblems, type LogicFlags } from "./input.js";

export async function solveCommand(words: string[], flags: LogicFlags & SolveOptions): Promise<void> {
  const inputs = await Promise.all(operandsOf(words).map((word) => inputOf(word, flags)));
  const formulas = inputs.flatMap((input) => input.formulas() ?? []);
  const last = inputs.at(-1);
  const isRead = last && !inputs.some(({ hasErrors }) => hasErrors);
  const solution = isRead ? await solveFormulas(formulas, last, flags) : undefined;
  for (const input of inputs) await showProblems(input);
  if (!solution) return exitWithAtLeast(EXIT_NO_VERDICT);
  if (!solution.consistent) exitWithAtLeast(EXIT_ANSWER_IS_NO);
  await printOut(solution.text ?? "");
}
